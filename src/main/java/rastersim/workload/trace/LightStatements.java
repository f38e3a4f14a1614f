package rastersim.workload.trace;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector4d;
import rastersim.workload.driver.PlainLights;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.vertex.Faces;
import rastersim.workload.gl.state.vertex.LightGroup;
import rastersim.workload.gl.state.vertex.MaterialGroup;

/** The commands for lights and materials. */
final class LightStatements {
    private final Arguments arguments;
    private final GlState gl;

    LightStatements(Arguments arguments, GlState gl) {
        this.arguments = arguments;
        this.gl = gl;
    }

    void addTo(Statements table) {
        table.add(
                "light N X Y Z W R G B",
                () -> PlainLights.turnOn(gl, number(), arguments.vector(2), arguments.numbers(6, 3)));
        table.add("shade smooth|flat", () -> gl.lighting.edit().flatShading = !arguments.either(1, "smooth", "flat"));
        table.add("light N off", () -> PlainLights.turnOff(gl, number()));
        table.add("lightcolor N ambient|diffuse|specular R G B", this::lightColor);
        table.add("spot N X Y Z CUTOFF EXPONENT", this::spot);
        table.add("spot N off", () -> light().spotCutoff = LightGroup.NO_SPOT);
        table.add("attenuation N CONSTANT LINEAR QUADRATIC", this::attenuation);
        table.add("lightmodel local-viewer|two-sided|separate-specular on|off", this::lightModel);
        table.add("ambient R G B", () -> gl.lighting.edit().ambient = arguments.vector(1));
        table.add("specular R G B SHININESS", () -> {
            shininess(Faces.FRONT_AND_BACK, 4);
            Vector4d color = arguments.vector(1).setComponent(3, 1);
            gl.editMaterials(Faces.FRONT_AND_BACK, material -> material.specular = color);
        });
        table.add(
                "material FACES PROPERTY R G B [A]",
                () -> gl.editMaterials(faces(), material -> material.set(property(), arguments.vector(3))));
        table.add("shininess FACES S", () -> shininess(faces(), 2));
        table.add("colormaterial off", () -> gl.setColorMaterial(false));
        table.add("colormaterial FACES PROPERTY", () -> {
            gl.setColorMaterial(true);
            gl.lighting.edit().colorMaterialFaces = faces();
            gl.lighting.edit().colorMaterialProperty = property();
        });
        table.add("normalize on|rescale|off", () -> {
            int way = arguments.oneOf(1, List.of("on", "rescale", "off"));
            gl.transform.edit().normalize = way == 0;
            gl.transform.edit().rescaleNormal = way == 1;
        });
    }

    private void lightColor() {
        switch (arguments.oneOf(2, List.of("ambient", "diffuse", "specular"))) {
            case 0 -> light().ambient = arguments.vector(3);
            case 1 -> light().diffuse = arguments.vector(3);
            default -> light().specular = arguments.vector(3);
        }
    }

    private void spot() {
        light().spotDirection = gl.modelview.top().transformDirection(new Vector3d(arguments.numbers(2, 3)));
        light().spotCutoff = arguments.within(5, "the cutoff", 0, LightGroup.MAX_CUTOFF);
        light().spotExponent = arguments.within(6, "the exponent", 0, MaterialGroup.MAX_SHININESS);
    }

    private void attenuation() {
        light().constantAttenuation = arguments.notNegative(2, "an attenuation");
        light().linearAttenuation = arguments.notNegative(3, "an attenuation");
        light().quadraticAttenuation = arguments.notNegative(4, "an attenuation");
    }

    private void lightModel() {
        switch (arguments.oneOf(1, List.of("local-viewer", "two-sided", "separate-specular"))) {
            case 0 -> gl.lighting.edit().localViewer = arguments.isOn(2);
            case 1 -> gl.lighting.edit().twoSided = arguments.isOn(2);
            default -> gl.lighting.edit().separateSpecular = arguments.isOn(2);
        }
    }

    private void shininess(Faces faces, int word) {
        double shininess = arguments.within(word, "shininess", 0, MaterialGroup.MAX_SHININESS);
        gl.editMaterials(faces, material -> material.shininess = shininess);
    }

    private int number() {
        return arguments.index(1, GlState.LIGHTS);
    }

    private LightGroup light() {
        return gl.lights.get(number()).edit();
    }

    private Faces faces() {
        return arguments.choice(1, Faces.values());
    }

    private MaterialGroup.Property property() {
        return arguments.choice(2, MaterialGroup.Property.values());
    }
}
