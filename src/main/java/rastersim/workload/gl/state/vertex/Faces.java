package rastersim.workload.gl.state.vertex;

/** The sides of a polygon to which something applies. */
public enum Faces {
    FRONT,
    BACK,
    FRONT_AND_BACK;

    public boolean front() {
        return this != BACK;
    }

    public boolean back() {
        return this != FRONT;
    }
}
