<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-chordbench-project">
    <comment>Chordbench project</comment>
    <sub-class-of type="application/json"/>
    <icon name="chordbench"/>
    <glob pattern="*.chordbench"/>
    <magic>
      <match type="string" offset="0:100" value="&quot;chordbench-project&quot;"/>
    </magic>
  </mime-type>
</mime-info>
