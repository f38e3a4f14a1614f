package rastersim.workload.gl.functions;

import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.context.Context;

/** What one function does. A call that is to have no effect throws {@link GlError}. */
public interface Handler {
    /** For a function that cannot change the picture. */
    Handler NOTHING = (gl, call) -> {};

    void run(Context gl, Call call);
}
