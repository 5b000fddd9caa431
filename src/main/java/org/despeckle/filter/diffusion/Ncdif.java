package org.despeckle.filter.diffusion;

import org.despeckle.filter.Context;
import org.despeckle.filter.Divisor;
import org.despeckle.filter.Family;
import org.despeckle.filter.Filter;
import org.despeckle.filter.FilterInfo;
import org.despeckle.filter.Parameter;
import org.despeckle.filter.Range;
import org.despeckle.filter.Settings;
import org.despeckle.filter.Tissue;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Convolution;
import org.despeckle.numeric.Lines;
import org.despeckle.numeric.Smoothing;

/**
 * Adaptive complex diffusion, for display images. The imaginary part of u grows into a smoothed second derivative and
 * so marks edges: u += step·div(c∇u), with c = e^(iθ)/(1 + (Im u/kθ)²) and k lowest where the image is brightest.
 */
public final class Ncdif implements Filter {
    private static final float[] BRIGHTNESS_BLUR = Convolution.gaussianKernel(2);
    private static final Range THRESHOLDS = new Range(0.1, 1000);

    private static final Parameter.Whole ITERATIONS = Parameter.iterations(20, 2000);
    // The two ranges keep the step below cos(θ)/4, where the scheme is stable.
    private static final Parameter.Real STEP = new Parameter.Real(
            "step", "Time step", "How far each iteration goes. Larger smooths more.", 0.2, new Range(0.001, 0.24));
    private static final Parameter.Real THETA = new Parameter.Real(
            "theta",
            "Phase (radians)",
            "Angle of the complex diffusivity. It should be small, and matters little.",
            0.10472,
            new Range(0.01, 0.28));
    private static final Parameter.Real KMIN = new Parameter.Real(
            "kmin",
            "Edge level, bright",
            "Edge threshold in the brightest tissue. Higher smooths it more.",
            2.0,
            THRESHOLDS);
    private static final Parameter.Real KMAX = new Parameter.Real(
            "kmax",
            "Edge level, dark",
            "Edge threshold in the darkest tissue. Higher smooths it more.",
            10.0,
            THRESHOLDS);
    private static final FilterInfo INFO = FilterInfo.of(
                    "ncdif", "Complex diffusion", Family.DIFFUSION, "Smooths dark areas most, spares bright detail")
            .withParameters(ITERATIONS, STEP, THETA, KMIN, KMAX)
            .withStrength(ITERATIONS, "1 2 3 5 7 10 14 20 25 30 36 43 50 60 75")
            .withBookName("DsFncdif")
            .withSource(
                    "Bernardes and others, Improved adaptive complex diffusion despeckling filter, Optics Express 18, 2010, as in section 5.4 of Loizou and Pattichis",
                    "The coefficient uses the imaginary part, where the book's equation 5.10 prints the image.",
                    "The darkest and brightest levels are those of the tissue, and the time step is fixed.");

    @Override
    public FilterInfo info() {
        return INFO;
    }

    @Override
    public Plane apply(Plane grey, Settings settings, Context context) {
        int iterations = settings.get(ITERATIONS);
        float step = settings.get(STEP).floatValue();
        Tissue tissue = context.tissue(grey);
        Flow real = new Flow(grey);
        Flow imaginary = new Flow(new Plane(grey.width(), grey.height()));
        Plane size = new Plane(grey.width(), grey.height());
        float cos = (float) Math.cos(settings.get(THETA));
        float sin = (float) Math.sin(settings.get(THETA));
        for (int i = 1; i <= iterations; i++) {
            fillModulus(real.image(), imaginary.image(), tissue, settings, size);
            // c∇u = |c|·∇(e^(iθ)·u), which leaves two real fluxes.
            real.advance(part -> next(part, cos, imaginary.image(), -sin, size, step));
            imaginary.advance(part -> next(part, cos, real.previous(), sin, size, step));
            context.progress().report((double) i / iterations);
        }
        return real.image();
    }

    /** part + step·div(size·∇(cos·part + sin·other)) */
    private static Lines.Formula next(Lines part, float cos, Plane other, float sin, Plane size, float step) {
        Lines turned = part.derive(2, (y, out) -> mix(cos, part.row(y), sin, other.row(y), out));
        Flux flux = new Flux(turned, Lines.of(size), Flux.MEAN);
        return (y, out) -> flux.add(y, part.row(y), step, out);
    }

    /** |c| */
    private static void fillModulus(Plane real, Plane imaginary, Tissue tissue, Settings settings, Plane plane) {
        Lines.fill(plane, () -> new Smoothing(Lines.of(real), BRIGHTNESS_BLUR));
        Range brightness = tissue.range(plane);
        double dark = settings.get(KMAX) * settings.get(THETA);
        double bright = settings.get(KMIN) * settings.get(THETA);
        double slope = (bright - dark) / Divisor.guard(brightness.max() - brightness.min());
        Lines.fill(plane, () -> (y, row) -> {
            toThreshold((float) brightness.min(), (float) dark, (float) slope, row);
            toModulus(imaginary.row(y), row);
        });
    }

    /** From brightness to |kθ|. */
    private static void toThreshold(float darkest, float dark, float slope, float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = Divisor.guard(Math.abs(dark + slope * (row[x] - darkest)));
        }
    }

    private static void toModulus(float[] imaginary, float[] row) {
        for (int x = 0; x < row.length; x++) {
            float square = row[x] * row[x];
            row[x] = square / (square + imaginary[x] * imaginary[x]);
        }
    }

    private static void mix(float first, float[] a, float second, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = first * a[x] + second * b[x];
        }
    }
}
