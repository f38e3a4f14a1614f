package rastersim.command.mode;

/** Whether a polygon is drawn as its corners, its outline or its inside. */
public enum PolygonMode {
    POINT,
    LINE,
    FILL
}
