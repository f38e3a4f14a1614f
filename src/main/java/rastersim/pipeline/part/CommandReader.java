package rastersim.pipeline.part;

/** The first stage of a design. It reads the driver's commands, and stops after the end of each frame. */
public interface CommandReader extends HoldsWork {
    /** Lets it read on. */
    void startFrame();
}
