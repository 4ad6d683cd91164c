package pcndb.normal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pcndb.fields.Extension;
import pcndb.fields.FiniteField;
import pcndb.fields.Matrix;
import pcndb.fields.Polynomial;

/**
 * A representation of E in which normality can be read off: an element is stored as the values of
 * all the linear forms in the conditions for complete normality, so each condition is one mask. The
 * first n values are coordinates, and the rest depend on them.
 */
final class PackedField {
  private final Extension extension;
  private final FiniteField base;
  private final Matrix forms;
  private final Packing packing;

  /** The basis of E in which the first n forms are the coordinates. */
  private final List<Polynomial> dualBasis;

  private final List<long[]> normalMasks = new ArrayList<>();

  /** What a normal element must also meet to be completely normal. */
  private final List<long[]> furtherMasks = new ArrayList<>();

  PackedField(GaloisField field) {
    extension = field.extension();
    base = field.base();
    int n = field.degree();
    GeneratorConditions source = new GeneratorConditions(field, new CyclotomicModule(1, n));
    List<Condition> normal = source.over(1);
    List<Condition> further = Condition.essential(base, n, normal, source.overAllSubfields());
    List<int[]> ordered = coordinatesFirst(List.of(normal, further), n);
    packing = new Packing(base.p(), ordered.size() * base.r());
    normal.forEach(condition -> normalMasks.add(mask(condition, ordered)));
    further.forEach(condition -> furtherMasks.add(mask(condition, ordered)));

    int[][] basis = source.basis().stream().map(extension::coordinates).toArray(int[][]::new);
    Matrix toNormalBasis = Matrix.ofRows(base, inverse(basis)).transpose();
    forms = Matrix.ofRows(base, ordered.toArray(int[][]::new)).multiply(toNormalBasis);
    Matrix columns = forms.transpose();
    int[][] coordinates = new int[n][];
    Arrays.setAll(coordinates, j -> Arrays.copyOf(columns.row(j), n));
    dualBasis = Arrays.stream(inverse(coordinates)).map(b -> Polynomial.of(base, b)).toList();
  }

  List<long[]> normalMasks() {
    return normalMasks;
  }

  List<long[]> furtherMasks() {
    return furtherMasks;
  }

  /** The work of one multiplication and its tests, in word operations. */
  int operationsPerStep() {
    int lookUps = multiplicationBy(Polynomial.one(base)).lookUps();
    return ((packing.isBinary() ? 2 : 3) * lookUps) + normalMasks.size() + furtherMasks.size();
  }

  /** The batch 1, u, u², … with this many lanes. */
  long[][] powers(Polynomial u, int lanes) {
    long[][] batch = new long[packing.words()][lanes];
    long[] one = pack(forms.apply(extension.coordinates(Polynomial.one(base))), 1);
    for (int word = 0; word < one.length; word++) {
      batch[word][0] = one[word];
    }
    multiplicationBy(u).fillOrbit(batch);
    return batch;
  }

  PackedMap multiplicationBy(Polynomial u) {
    long[][] images = new long[dualBasis.size() * base.r()][];
    for (int k = 0; k < dualBasis.size(); k++) {
      int[] values = forms.apply(extension.coordinates(extension.multiply(u, dualBasis.get(k))));
      // Digit s of a code stands for a^s, whose code is p^s.
      for (int s = 0; s < base.r(); s++) {
        images[(k * base.r()) + s] = pack(values, (int) Math.pow(base.p(), s));
      }
    }
    return new PackedMap(packing, images);
  }

  private long[] pack(int[] values, int scalar) {
    long[] packed = new long[packing.words()];
    for (int i = 0; i < values.length; i++) {
      int code = base.multiply(scalar, values[i]);
      for (int s = 0; s < base.r(); s++, code /= base.p()) {
        packing.put(packed, (i * base.r()) + s, code % base.p());
      }
    }
    return packed;
  }

  /** All the forms, led by n independent ones. Unit forms make up any shortfall. */
  private List<int[]> coordinatesFirst(List<List<Condition>> groups, int n) {
    List<int[]> all = new ArrayList<>();
    groups.forEach(group -> group.forEach(condition -> all.addAll(condition.forms())));
    List<int[]> candidates = new ArrayList<>(all);
    IntStream.range(0, n).mapToObj(Matrix.identity(base, n)::row).forEach(candidates::add);
    List<int[]> ordered = Span.independent(base, n, candidates);
    for (int[] form : all) {
      if (indexOf(form, ordered) < 0) {
        ordered.add(form);
      }
    }
    return ordered;
  }

  private long[] mask(Condition condition, List<int[]> ordered) {
    long[] mask = new long[packing.words()];
    for (int[] form : condition.forms()) {
      int first = indexOf(form, ordered) * base.r();
      IntStream.range(first, first + base.r()).forEach(digit -> packing.mark(mask, digit));
    }
    return mask;
  }

  private static int indexOf(int[] form, List<int[]> forms) {
    return IntStream.range(0, forms.size())
        .filter(i -> Arrays.equals(form, forms.get(i)))
        .findFirst()
        .orElse(-1);
  }

  /** Row k of the result combines the given rows to unit vector k. */
  private int[][] inverse(int[][] rows) {
    Span span = new Span(base, rows.length);
    Arrays.stream(rows).forEach(span::add);
    Matrix identity = Matrix.identity(base, rows.length);
    int[][] inverse = new int[rows.length][];
    Arrays.setAll(inverse, k -> span.coordinates(identity.row(k)));
    return inverse;
  }
}
