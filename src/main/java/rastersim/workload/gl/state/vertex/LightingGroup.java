package rastersim.workload.gl.state.vertex;

import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.workload.gl.state.StateGroup;

/** The light model, and which materials follow the vertex colour. */
public final class LightingGroup extends StateGroup {
    public boolean enabled;
    public Vector4dc ambient = new Vector4d(0.2, 0.2, 0.2, 1);
    public boolean localViewer;
    public boolean twoSided;
    public boolean separateSpecular;
    public boolean flatShading;
    public boolean colorMaterial;
    public Faces colorMaterialFaces = Faces.FRONT_AND_BACK;
    public MaterialGroup.Property colorMaterialProperty = MaterialGroup.Property.AMBIENT_AND_DIFFUSE;
}
