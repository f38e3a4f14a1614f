package rastersim.pipeline;

import rastersim.datapath.Work;

/** A primitive before its vertices are read: which they are, and where each will be once it is transformed. */
public final class IndexedPrimitive extends Work {
    int count;
    final int[] index = new int[3];
    final int[] slot = new int[3];

    /** A bit for each corner that is not in its slot yet. */
    int missing;

    IndexedPrimitive() {}
}
