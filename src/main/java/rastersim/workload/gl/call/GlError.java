package rastersim.workload.gl.call;

/**
 * Ends a call that has no effect, because it is an error in OpenGL or asks for something that is not supported. It is
 * thrown before any state has changed. The message goes after the function's name.
 */
public final class GlError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public GlError(String circumstance) {
        super(circumstance, null, false, false);
    }

    public static void require(boolean holds, String circumstance) {
        if (!holds) throw new GlError(circumstance);
    }
}
