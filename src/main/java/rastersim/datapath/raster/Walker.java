package rastersim.datapath.raster;

import rastersim.datapath.Box;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;

/** One way to find the quads that a shape covers. */
interface Walker {
    /** Begins on the part of a shape inside a box, which is not empty. Neither changes until the walk is done. */
    void start(Shape shape, Box box);

    boolean isDone();

    /** Sets a box to the samples that the next step visits. */
    void locate(Box position);

    /** Visits one position. Returns whether it gave the quad a place and a mask that is not empty. */
    boolean step(Quad quad);
}
