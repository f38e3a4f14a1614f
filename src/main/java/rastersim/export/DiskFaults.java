package rastersim.export;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import rastersim.input.BadInputException;

/** Plain words for what the file system refuses. */
public final class DiskFaults {
    private DiskFaults() {}

    public static BadInputException cannotWrite(Path place, IOException fault) {
        return new BadInputException("cannot write " + place + ": " + cause(fault), fault);
    }

    private static String cause(IOException fault) {
        if (fault instanceof AccessDeniedException) return "permission denied";
        if (fault instanceof NoSuchFileException) return "no such file or folder";
        if (fault instanceof FileAlreadyExistsException taken) return taken.getFile() + " is a file, not a folder";
        return String.valueOf(fault instanceof FileSystemException refused ? refused.getReason() : fault.getMessage());
    }
}
