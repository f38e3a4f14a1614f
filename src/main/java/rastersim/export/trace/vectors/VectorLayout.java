package rastersim.export.trace.vectors;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import rastersim.clock.Fifo;
import rastersim.clock.ItemFormat;
import rastersim.config.Config;
import rastersim.config.Domain;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.datapath.Shape;
import rastersim.export.trace.file.CsvFile;
import rastersim.export.trace.file.TextFile;
import rastersim.pipeline.part.Packet;

/** Where each field of a vector is: as a table, and as macros for Verilog. */
final class VectorLayout {
    private record Field(String name, int lsb, int bits, boolean signed) {}

    private VectorLayout() {}

    static void writeTable(List<Fifo<?>> fifos, TextFile file) {
        CsvFile table = new CsvFile(file, List.of("fifo", "field", "lsb", "bits", "signed"));
        for (Fifo<?> fifo : fifos) {
            for (Field field : fields(fifo.format())) {
                table.word(fifo.name()).word(field.name()).number(field.lsb()).number(field.bits());
                table.number(field.signed() ? 1 : 0).endRow();
            }
        }
    }

    static void writeInclude(List<Fifo<?>> fifos, ToLongFunction<Fifo<?>> items, Config config, TextFile file) {
        file.line("// Written by rastersim: the settings of a run and the layout of its vectors.");
        file.line("`ifndef RS_VECTORS_VH").line("`define RS_VECTORS_VH").line("");
        for (Setting<?> setting : Settings.all()) {
            Object value = config.get(setting);
            if (value instanceof Boolean flag) value = flag ? 1 : 0;
            define(
                    file,
                    "setting_" + setting.key(),
                    value instanceof Integer ? value : '"' + Domain.spell(value) + '"');
        }
        file.line("");
        for (Packet.Kind kind : Packet.Kind.values()) define(file, "kind_" + kind, kind.ordinal());
        for (Shape.Kind kind : Shape.Kind.values()) define(file, "shape_" + kind, kind.ordinal());
        for (Fifo<?> fifo : fifos) {
            file.line("").line("// " + fifo.name() + ".hex");
            define(file, "fifo_" + fifo.name() + "_width", fifo.format().widthBits());
            define(file, "fifo_" + fifo.name() + "_depth", fifo.depth());
            define(file, "fifo_" + fifo.name() + "_items", items.applyAsLong(fifo));
            for (Field field : fields(fifo.format())) {
                String name = fifo.name() + "_" + field.name();
                define(file, name, (field.lsb() + field.bits() - 1) + ":" + field.lsb());
                define(file, name + "_lsb", field.lsb());
                define(file, name + "_bits", field.bits());
            }
        }
        file.line("").line("`endif");
    }

    private static void define(TextFile file, String name, Object value) {
        file.line("`define RS_" + name.replace('.', '_').toUpperCase(Locale.ROOT) + " " + value);
    }

    private static <T> List<Field> fields(ItemFormat<T> format) {
        List<Field> fields = new ArrayList<>();
        int[] lsb = {0};
        format.describe(format.blank(), (name, bits, signed, value) -> {
            if (bits > 0) fields.add(new Field(name, lsb[0], bits, signed));
            lsb[0] += bits;
        });
        return fields;
    }
}
