package example;

import dev.judgecall.Referee;
import dev.judgecall.format.Format;
import dev.judgecall.magic.position.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Writes the verdict on each Magic document under a folder. It needs only the jars of the profile lean. */
public final class JudgeAll {
    private JudgeAll() {}

    public static void main(String[] args) throws IOException {
        Referee referee = Referee.builder().build().explaining();
        try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".yaml")).sorted().toList()) {
                if (!Files.readString(file).contains("game: skirmish")) {
                    Position position = Format.read(file);
                    System.out.println(Format.json(referee.judge(position)));
                }
            }
        }
    }
}
