package rastersim.pipeline.part;

import rastersim.datapath.Work;

/** A primitive before its vertices are read: which they are, and where each will be once it is transformed. */
public final class IndexedPrimitive extends Work {
    public int count;
    public final int[] index = new int[3];
    public final int[] slot = new int[3];

    /** A bit for each corner that is not in its slot yet. */
    public int missing;
}
