package rastersim.command;

/** The numbers of a vertex's attributes. The first 16 are as ARB_vertex_program lists them. */
public final class Slots {
    public static final int POSITION = 0;
    /** The driver's: a position as it was given, for a program, where {@link #POSITION} counts from another origin. */
    public static final int OBJECT_POSITION = 1;

    public static final int NORMAL = 2;
    public static final int COLOR = 3;
    public static final int SECONDARY_COLOR = 4;
    public static final int FOG_COORD = 5;

    /** x is 0 where the polygon's edge from this vertex is left out of its outline. */
    public static final int EDGE_FLAG = 6;

    /** The first of one for each texture unit. */
    public static final int TEX_COORD = 8;

    public static final int TEX_COORD_SETS = 8;

    /** The first of {@link #GENERICS}, which share nothing with the named ones; but generic 0 is the position. */
    public static final int GENERIC = 16;

    public static final int GENERICS = 16;
    public static final int COUNT = GENERIC + GENERICS;

    private Slots() {}
}
