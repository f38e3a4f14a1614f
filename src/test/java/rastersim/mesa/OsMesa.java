package rastersim.mesa;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.awt.image.BufferedImage;
import rastersim.command.Size;

/** An off-screen OpenGL context of Mesa's llvmpipe, current on this thread until it is closed. */
final class OsMesa implements AutoCloseable {
    static final int BGRA = 0x80E1;
    static final int UNSIGNED_BYTE = 0x1401;

    private static final int OSMESA_BGRA = 1;

    private static final NativeLibrary LIBRARY = load();
    private final Pointer context;
    private final Memory pixels;
    private final Size size;

    OsMesa(Size size) {
        this.size = size;

        context =
                LIBRARY.getFunction("OSMesaCreateContextExt").invokePointer(new Object[] {OSMESA_BGRA, 24, 8, 0, null});
        pixels = new Memory(4L * size.width() * size.height());
        Object[] target = {context, pixels, UNSIGNED_BYTE, size.width(), size.height()};
        if ((LIBRARY.getFunction("OSMesaMakeCurrent").invokeInt(target) & 0xFF) == 0) {
            throw new IllegalStateException("Mesa gave no context");
        }
    }

    private static NativeLibrary load() {
        setEnvironment("GALLIUM_DRIVER", "llvmpipe");
        // Turns off llvmpipe's shortcuts in texture filtering.
        setEnvironment("GALLIVM_PERF", "no_aos_sampling,no_rho_approx,no_quad_lod");
        return NativeLibrary.getInstance("libOSMesa.so.8");
    }

    private static void setEnvironment(String name, String value) {
        NativeLibrary.getInstance("c").getFunction("setenv").invoke(new Object[] {name, value, 1});
    }

    /** Calls {@code gl<name>}. */
    void call(String name, Object... arguments) {
        function(name).invoke(arguments);
    }

    private com.sun.jna.Function function(String name) {
        return com.sun.jna.Function.getFunction(
                LIBRARY.getFunction("OSMesaGetProcAddress").invokePointer(new Object[] {"gl" + name}));
    }

    /** The frame, with OpenGL's row 0 at the top if it was drawn mirrored. */
    BufferedImage finish(boolean mirrored) {
        call("Finish");
        int error = function("GetError").invokeInt(new Object[0]);
        if (error != 0) throw new IllegalStateException("OpenGL error 0x" + Integer.toHexString(error));
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < size.height(); row++) {
            int[] colors = pixels.getIntArray(4L * row * size.width(), size.width());
            image.setRGB(0, mirrored ? row : size.height() - 1 - row, size.width(), 1, colors, 0, size.width());
        }
        return image;
    }

    @Override
    public void close() {
        LIBRARY.getFunction("OSMesaDestroyContext").invoke(new Object[] {context});
    }
}
