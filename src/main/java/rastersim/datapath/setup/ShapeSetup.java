package rastersim.datapath.setup;

import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;

/** One way to set up one kind of primitive. */
interface ShapeSetup {
    /** How many shapes the primitive makes: at least one, and exact once the first has been prepared. */
    default int shapes(Primitive primitive) {
        return 1;
    }

    /** Fills the shape, unless the primitive is culled. */
    SetupResult prepare(Primitive primitive, int shapeIndex, Shape shape);
}
