package rastersim.mesa;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Writes Mesa's image of every case again. Needs Debian's libosmesa6; the command is in docs/verification.md. */
public final class RemakeMesaImages {
    private RemakeMesaImages() {}

    /** Takes a folder to write to in place of the stored images, and then a pattern for the names of the cases. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(arguments.length == 0 ? MesaCase.FOLDER : Path.of(arguments[0]));
        for (MesaCase mesa : MesaCase.all()) {
            if (arguments.length < 2 || mesa.toString().matches(arguments[1])) {
                ImageIO.write(GlReplay.draw(mesa.trace()), "png", mesa.imageIn(folder));
            }
        }
    }
}
