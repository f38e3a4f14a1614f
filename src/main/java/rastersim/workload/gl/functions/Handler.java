package rastersim.workload.gl.functions;

import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.context.Step;

/** What one function does. A call that is to have no effect throws {@link GlError}. */
public interface Handler {
    /** For a function that cannot change the picture. */
    Handler NOTHING = (gl, call) -> {};

    void run(Context gl, Call call);

    /**
     * The call as a step. In a display list, an error would otherwise go by the name of the call that runs the list.
     */
    default Step step(Call call) {
        return gl -> {
            try {
                run(gl, call);
            } catch (GlError e) {
                gl.device.ignore(call.name() + " " + e.getMessage());
            }
        };
    }
}
