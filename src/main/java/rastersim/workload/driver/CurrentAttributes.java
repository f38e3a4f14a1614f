package rastersim.workload.driver;

/** The attributes that the next vertex gets, with OpenGL's defaults. */
public final class CurrentAttributes {
    public double[] color = {1, 1, 1, 1};
    public double[] normal = {0, 0, 1};
    public double[] uv = {0, 0};
}
