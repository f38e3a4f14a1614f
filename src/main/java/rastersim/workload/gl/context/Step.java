package rastersim.workload.gl.context;

/** A command that holds all its data, so that a display list can keep it. */
public interface Step {
    void run(Context gl);
}
