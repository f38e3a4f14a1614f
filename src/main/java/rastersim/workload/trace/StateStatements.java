package rastersim.workload.trace;

import rastersim.command.BlendFactor;
import rastersim.command.Comparison;
import rastersim.input.WordReader;
import rastersim.workload.driver.Driver;
import rastersim.workload.driver.PixelState;

/** The commands that set render state and read no file. */
final class StateStatements {

    private final WordReader in;
    private final Arguments arguments;
    private final Driver driver;

    StateStatements(Arguments arguments, Driver driver) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.driver = driver;
    }

    void addTo(Statements table) {

        addPixel(table, driver.pixel);
    }

    private void addPixel(Statements table, PixelState pixel) {
        table.add("depth off", () -> pixel.depthTest = null);
        table.add("depth FUNC", () -> pixel.depthTest = arguments.choice(1, Comparison.values()));
        table.add("depthwrite on|off", () -> pixel.depthWrite = arguments.either(1, "on", "off"));
        table.add("alphatest FUNC REF", () -> {
            pixel.alphaTest = arguments.choice(1, Comparison.values());
            pixel.alphaReference = in.number(2);
        });
        table.add("alphatest off", () -> pixel.alphaTest = Comparison.ALWAYS);
        table.add("blend SRC DST", () -> {
            pixel.source = arguments.choice(1, BlendFactor.values());
            pixel.destination = arguments.choice(2, BlendFactor.values());
        });
        table.add("blend off", () -> {
            pixel.source = BlendFactor.ONE;
            pixel.destination = BlendFactor.ZERO;
        });
    }
}
