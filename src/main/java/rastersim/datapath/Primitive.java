package rastersim.datapath;

/** A point, line or triangle in clip space. */
public final class Primitive extends Work {
    public final Vertex[] vertices = Vertex.array(3);

    /** How many of the vertices are in use. */
    public int corners;

    /** The clip planes that cross it and that the clipper left to setup; a bit each. */
    public int uncutPlanes;

    /** In a draw with outlines: a bit for each corner at which an edge starts that is drawn. */
    public int outline;

    /** Once it has its vertices: finds its outline, and with flat shading gives every vertex the last one's colours. */
    public void finishAssembly() {
        if (state.outlines) outline = state.geometry().outline((int) (primitive - state.firstPrimitive));
        if (!state.draw.vertex().flatShading()) return;
        for (int corner = 0; corner < corners - 1; corner++) vertices[corner].setColors(vertices[corners - 1]);
    }
}
