package rastersim.workload.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.command.Sampler;
import rastersim.command.Size;
import rastersim.datapath.Frame;
import rastersim.workload.Bytes;
import rastersim.workload.CameraOptions;
import rastersim.workload.WorkloadOptions;
import rastersim.workload.model.Part;

class GltfMaterialsTest extends GltfFixture {
    private static final String WITH_TEXTURE = primitive(",'TEXCOORD_0':1", ",'material':0")
            + secondAccessor("'bufferView':0,'componentType':5126,'count':4,'type':'VEC2'") + ","
            + TEXTURED.formatted("");

    private long pixelsSeenFrom(double z, String changes) {
        CameraOptions camera = new CameraOptions(new double[] {0, 0, z}, null, null, null, false, false, 1, null);
        Frame frame = render(record(write("m.gltf", json(changes)), new WorkloadOptions(new Size(16, 16), camera)));
        return Arrays.stream(frame.color()).filter(pixel -> pixel != BLACK).count();
    }

    @Test
    void theDefaultMaterialIsSingleSided() {
        assertThat(pixelsSeenFrom(4, "'materials':[]")).isPositive();
        assertThat(pixelsSeenFrom(-4, "'materials':[]")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"MASK,1,true", "MASK,1.001,false", "OPAQUE,2,true"})
    void aCutoffAboveOneHidesEverything(String mode, double cutoff, boolean seen) {
        String material = ",'materials':[{'alphaMode':'" + mode + "','alphaCutoff':" + cutoff + "}]";
        assertThat(pixelsSeenFrom(4, primitive("", ",'material':0") + material) > 0)
                .isEqualTo(seen);
    }

    @ParameterizedTest
    @CsvSource({
        "9728,9987,NEAREST,LINEAR,LINEAR",
        "9729,9728,LINEAR,NEAREST,NONE",
        "9728,9729,NEAREST,LINEAR,NONE",
        "9729,9984,LINEAR,NEAREST,NEAREST",
        "9729,9985,LINEAR,LINEAR,NEAREST",
        "9729,9986,LINEAR,NEAREST,LINEAR",
        "null,null,LINEAR,LINEAR,LINEAR"
    })
    void minFilterAloneGovernsMinification(
            String mag, String min, Sampler.Kernel magnify, Sampler.Kernel minify, Sampler.Mipmap mipmap) {
        Part part = part(WITH_TEXTURE + ",'samplers':[{'magFilter':" + mag + ",'minFilter':" + min
                + "}],'images':[{'uri':'" + dataUri(Bytes.png(1, RED)) + "'}]");
        assertThat(part.material().map().filter()).isEqualTo(new Sampler.Filter(magnify, minify, mipmap));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "'source':0,"})
    void aWebpImageIsPreferredToItsFallback(String fallback) {
        Part part = part(WITH_TEXTURE + ",'extensionsRequired':['EXT_texture_webp'],'textures':[{" + fallback
                + "'extensions':{'EXT_texture_webp':{'source':1}}}],'images':[{'uri':'" + dataUri(Bytes.png(1, RED))
                + "'},{'uri':'" + dataUri(Bytes.webp(2, 1, 0xFF123456)) + "'}]");
        assertThat(part.material().map().image().texels()).containsExactly(0xFF123456, 0xFF123456);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "KHR_lights_punctual",
                "KHR_materials_clearcoat",
                "EXT_lights_image_based",
                "KHR_xmp_json_ld",
                "KHR_texture_basisu"
            })
    void aRequiredExtensionThatLeavesTheDrawingAloneIsOnlyAWarning(String extension) {
        assertThat(corners(part("'extensionsRequired':['" + extension + "']"))).isEqualTo("0 0 0, 1 0 0, 0 1 0");
        assertThat(warnings).singleElement().asString().contains(extension, "drawn without it");
    }

    @Test
    void aBaseColourInARequiredFormatThatIsNotReadIsRefused() {
        assertRefused(
                () -> part(WITH_TEXTURE + ",'extensionsRequired':['KHR_texture_basisu'],"
                        + "'textures':[{'extensions':{'KHR_texture_basisu':{'source':0}}}]"),
                "textures[0]",
                "KHR_texture_basisu");
    }
}
