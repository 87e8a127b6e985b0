package org.chordbench.analysis.stage;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The parameters that differ from their defaults.
 *
 * @param values text by {@link Setting#name()}, sorted. Names that no running stage has are kept
 *     and ignored.
 */
public record Settings(Map<String, String> values) {
  public static final Settings DEFAULTS = new Settings(Map.of());

  public Settings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  public String get(Setting setting) {
    return values.getOrDefault(setting.name(), setting.defaultText());
  }

  /**
   * These settings with one changed.
   *
   * @throws IllegalArgumentException with a message for the user, if the text is no allowed value
   */
  public Settings with(Setting setting, String text) {
    String value = Setting.text(setting.parse(text));
    Map<String, String> changed = new TreeMap<>(values);
    if (value.equals(setting.defaultText())) {
      changed.remove(setting.name());
    } else {
      changed.put(setting.name(), value);
    }
    return new Settings(changed);
  }
}
