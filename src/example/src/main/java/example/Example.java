package example;

import java.nio.file.Path;
import org.despeckle.Ultrasound;

/** Opens, filters, measures and saves. The arguments are the scan and the file to write. */
public final class Example {
    private Example() {}

    public static void main(String[] args) {
        try (Ultrasound scan = Ultrasound.open(Path.of(args[0]))) {
            Ultrasound smooth = scan.filter("lpnd", "blend:share=0.2");
            System.out.println(smooth.metrics().get("speckle_index"));
            smooth.save(Path.of(args[1]));
        }
    }
}
