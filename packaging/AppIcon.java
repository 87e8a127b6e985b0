import static java.nio.charset.StandardCharsets.US_ASCII;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import javax.imageio.ImageIO;

/** Draws an SVG file as a platform's icon. Usage: {@code AppIcon IN.svg OUT.png|ico|icns}. */
final class AppIcon {
  private static final int MOST_BYTES = 4 << 20;

  private final SVGDocument drawing;

  private AppIcon(Path svg) throws IOException {
    drawing = Objects.requireNonNull(new SVGLoader().load(svg.toUri().toURL()), svg::toString);
  }

  public static void main(String[] arguments) throws IOException {
    AppIcon icon = new AppIcon(Path.of(arguments[0]));
    String name = arguments[1];
    Files.write(
        Path.of(name),
        name.endsWith(".ico") ? icon.ico() : name.endsWith(".icns") ? icon.icns() : icon.png(256));
  }

  private byte[] png(int pixels) throws IOException {
    BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    drawing.render((Component) null, graphics, new ViewBox(pixels, pixels));
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  /** A header, a directory entry for each size, and then the pictures. A size of 0 means 256. */
  private byte[] ico() throws IOException {
    int[] sizes = {16, 24, 32, 48, 64, 256};
    ByteBuffer file = ByteBuffer.allocate(MOST_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    file.putShort((short) 0).putShort((short) 1).putShort((short) sizes.length);
    int end = file.position() + 16 * sizes.length;
    for (int size : sizes) {
      byte[] picture = png(size);
      file.put((byte) size).put((byte) size).putShort((short) 0);
      file.putShort((short) 1).putShort((short) 32).putInt(picture.length).putInt(end);
      file.put(end, picture);
      end += picture.length;
    }
    return Arrays.copyOf(file.array(), end);
  }

  /** Chunks of a type, a length and a picture. The types ic07 to ic10 are 128 to 1024 pixels. */
  private byte[] icns() throws IOException {
    ByteBuffer file = ByteBuffer.allocate(MOST_BYTES).put("icns".getBytes(US_ASCII)).putInt(0);
    int size = 128;
    for (String type : new String[] {"ic07", "ic08", "ic09", "ic10"}) {
      byte[] picture = png(size);
      file.put(type.getBytes(US_ASCII)).putInt(8 + picture.length).put(picture);
      size *= 2;
    }
    return Arrays.copyOf(file.putInt(4, file.position()).array(), file.position());
  }
}
