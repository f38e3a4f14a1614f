package rastersim.workload.gl.state;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import rastersim.command.Slots;
import rastersim.workload.gl.state.fragment.ColorGroup;
import rastersim.workload.gl.state.fragment.DepthGroup;
import rastersim.workload.gl.state.fragment.FogGroup;
import rastersim.workload.gl.state.fragment.StencilGroup;
import rastersim.workload.gl.state.fragment.TextureUnitState;
import rastersim.workload.gl.state.vertex.CurrentValues;
import rastersim.workload.gl.state.vertex.Faces;
import rastersim.workload.gl.state.vertex.LightGroup;
import rastersim.workload.gl.state.vertex.LightingGroup;
import rastersim.workload.gl.state.vertex.LineGroup;
import rastersim.workload.gl.state.vertex.MaterialGroup;
import rastersim.workload.gl.state.vertex.PointGroup;
import rastersim.workload.gl.state.vertex.PolygonGroup;
import rastersim.workload.gl.state.vertex.TransformGroup;
import rastersim.workload.gl.state.vertex.ViewportGroup;

/** All the state of one context that a draw depends on. */
public final class GlState {
    public static final int LIGHTS = 8;
    public static final int CLIP_PLANES = 6;
    public static final int TEXTURE_UNITS = 8;
    public static final int PROGRAM_MATRICES = 8;

    public final MatrixStack modelview = new MatrixStack();
    public final MatrixStack projection = new MatrixStack();
    public final List<MatrixStack> programMatrices =
            Stream.generate(MatrixStack::new).limit(PROGRAM_MATRICES).toList();
    public final CurrentValues current = new CurrentValues();
    public final Tracked<TransformGroup> transform = new Tracked<>(new TransformGroup());
    public final Tracked<LightingGroup> lighting = new Tracked<>(new LightingGroup());
    public final List<Tracked<LightGroup>> lights = Tracked.listOf(LIGHTS, LightGroup::new);
    public final Tracked<MaterialGroup> frontMaterial = new Tracked<>(new MaterialGroup());
    public final Tracked<MaterialGroup> backMaterial = new Tracked<>(new MaterialGroup());
    public final Tracked<ProgramGroup> vertexProgram = new Tracked<>(new ProgramGroup());

    public final Tracked<ViewportGroup> viewport = new Tracked<>(new ViewportGroup());
    public final Tracked<PolygonGroup> polygon = new Tracked<>(new PolygonGroup());
    public final Tracked<LineGroup> line = new Tracked<>(new LineGroup());
    public final Tracked<PointGroup> point = new Tracked<>(new PointGroup());

    public final List<TextureUnitState> units =
            Stream.generate(TextureUnitState::new).limit(TEXTURE_UNITS).toList();
    public final Tracked<ProgramGroup> fragmentProgram = new Tracked<>(new ProgramGroup());
    public final Tracked<FogGroup> fog = new Tracked<>(new FogGroup());
    public final Tracked<StencilGroup> stencil = new Tracked<>(new StencilGroup());
    public final Tracked<DepthGroup> depth = new Tracked<>(new DepthGroup());
    public final Tracked<ColorGroup> color = new Tracked<>(new ColorGroup());

    /** The unit that texture commands change. */
    public int activeUnit;

    public TextureUnitState unit() {
        return units.get(activeUnit);
    }

    public void editMaterials(Faces faces, Consumer<MaterialGroup> change) {
        if (faces.front()) change.accept(frontMaterial.edit());
        if (faces.back()) change.accept(backMaterial.edit());
    }

    /** Materials that have followed the vertex colour keep its last value, so call this before choosing others. */
    public void setColorMaterial(boolean on) {
        LightingGroup before = lighting.get();
        if (before.colorMaterial) {
            editMaterials(
                    before.colorMaterialFaces,
                    material -> material.set(before.colorMaterialProperty, current.get(Slots.COLOR)));
        }
        lighting.edit().colorMaterial = on;
    }
}
