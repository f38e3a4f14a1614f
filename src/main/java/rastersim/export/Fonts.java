package rastersim.export;

import java.awt.Font;
import java.awt.font.FontRenderContext;

/** The fonts of charts and legends. Servers and containers often have none. */
public final class Fonts {

    private static final boolean AVAILABLE = probe();

    private Fonts() {}

    public static boolean available() {
        return AVAILABLE;
    }

    /** What to tell a user when there are none. */
    public static String missing() {
        String loss = "there are no charts and overdraw.png has no labels; all else is written";
        return ModuleLayer.boot().findModule("java.desktop").isEmpty()
                ? "this Java runtime lacks the module java.desktop, so " + loss
                : "this machine has no fonts that Java can use, so " + loss
                        + ". On Debian or Ubuntu, install fontconfig, libharfbuzz0b and fonts-dejavu-core";
    }

    public static Font plain(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }

    public static Font bold(int size) {
        return new Font(Font.SANS_SERIF, Font.BOLD, size);
    }

    private static boolean probe() {
        try {
            return plain(12)
                            .getStringBounds("0", new FontRenderContext(null, true, true))
                            .getWidth()
                    > 0;
        } catch (RuntimeException | LinkageError | InternalError none) {
            return false;
        }
    }
}
