package rastersim.datapath;

/** Something made from one primitive of one draw. Its fields are overwritten, so that nothing is allocated. */
public abstract class Work {
    @SuppressWarnings("NullAway.Init") // Set with the rest of the item, before anything reads it.
    public DrawState state;

    /** The primitive's number in the workload. */
    public long primitive;

    /** From setup on: whether it comes from a polygon that is seen from behind. */
    public boolean backFacing;

    public final void comeFrom(Work origin) {
        // Most items follow one of the same draw, and a store of a reference costs more than the test.
        if (state != origin.state) state = origin.state;
        primitive = origin.primitive;
        backFacing = origin.backFacing;
    }
}
