package pcndb.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import pcndb.integers.Factorization;
import pcndb.integers.OrderFactorizer;
import pcndb.integers.table.FactorTable;
import pcndb.producer.Pair;
import pcndb.producer.Selection;
import pcndb.producer.SmallestPcn;
import pcndb.support.Deadline;

/**
 * The search against two PARI/GP scripts, all given the primes of q^n − 1. The pairs are drawn
 * evenly from those of the theorem with a prime q and a PCN trinomial, which are 99 % of all.
 *
 * <p>The plain script filters by the norm and leaves the rest to PARI's own functions. The tuned
 * one adds our main shortcuts: the discriminant filter, and powers shared through the Frobenius
 * map. Both only find the polynomial, while our side also computes every witness.
 */
public final class SearchComparison {
  private static final String SCRIPT =
      """
      conjugates(u, n) =
      {
        my(frobenius = fffrobenius(u), list = vector(n));
        list[1] = u;
        for(i = 2, n, list[i] = ffmap(frobenius, list[i - 1]));
        list;
      }
      isPrimitive(us, q, n, ells) =
      {
        fordiv(n, d, if(d > 1,
          my(value = polcyclo(d, q), e = Vecrev((x^n - 1) / polcyclo(d), n));
          my(v = prod(i = 1, n, if(e[i] > 0, us[i]^e[i], 1))
               / prod(i = 1, n, if(e[i] < 0, us[i]^-e[i], 1)));
          foreach(Vecrev(ells), l, if(value % l == 0,
            value /= l;
            if(v^value == 1, return(0));
            if(value > 1, v = v^l)))));
        1;
      }
      isCompletelyNormal(us, q, n) =
      {
        fordiv(n, d, if(d < n,
          my(m = n / d, gs = powers(prod(i = 0, m - 1, us[d * i + 1]), d - 1));
          my(columns = vector(n, k, Colrev((gs[(k - 1) % d + 1] * us[k - (k - 1) % d]).pol, n)));
          if(matrank(Mat(columns) * Mod(1, q)) < n, return(0))));
        1;
      }
      smallest(q, n, factors, tuned) =
      {
        my(order = [q - 1, factor(q - 1)], s = (-1)^(n * (n - 1) / 2));
        for(a = 1, q - 1, for(c = 1, q - 1,
          if(tuned,
            my(disc = s * c^(n % 2) * (n^n * c + (1 - n)^(n - 1) * a^n));
            if(kronecker(disc, q) != (-1)^(n - 1), next));
          if(znorder(Mod((-1)^n * c, q), order) < q - 1, next);
          my(f = x^n + a * x^(n - 1) + c);
          if(!polisirreducible(f * Mod(1, q)), next);
          my(us = conjugates(ffgen(f * Mod(1, q)), n));
          my(primitive = if(tuned, isPrimitive(us, q, n, factors[, 1]),
                                   fforder(us[1], [q^n - 1, factors]) == q^n - 1));
          if(primitive && isCompletelyNormal(us, q, n), return(f))));
      }
      """;

  private record Case(Pair pair, Factorization order) {
    String solve() {
      return SmallestPcn.certify(pair, order, List.of(), Deadline.NEVER).polynomial();
    }

    String inGp() {
      String factors =
          order.factors().stream()
              .map(factor -> factor.prime() + ", " + factor.exponent())
              .collect(Collectors.joining("; ", "Mat([", "])"));
      return Gp.vector(List.of(pair.q(), pair.n(), factors));
    }
  }

  private SearchComparison() {}

  /** Takes the number of pairs. */
  public static void main(String[] args) {
    List<Case> drawn = sample(SideBySide.sampleSize(args, 1500));
    List<Case> cases = new ArrayList<>();
    Duration first =
        SideBySide.cpuTime(
            () -> drawn.stream().filter(c -> isTrinomial(c.solve())).forEachOrdered(cases::add));
    List<String> answers = cases.stream().map(Case::solve).toList();
    Duration warm = SideBySide.cpuTime(() -> cases.forEach(Case::solve));
    Duration plain = timeInGp(cases, false, answers);
    Duration tuned = timeInGp(cases, true, answers);
    SideBySide.print("search with JIT warm-up, plain GP", cases.size(), first, plain);
    SideBySide.print("search third pass, plain GP", cases.size(), warm, plain);
    SideBySide.print("search third pass, tuned GP", cases.size(), warm, tuned);
  }

  private static Duration timeInGp(List<Case> cases, boolean tuned, List<String> answers) {
    Gp.Timed pari =
        Gp.time(
            SCRIPT + "cases = " + Gp.vector(cases.stream().map(Case::inGp).toList()) + ";",
            "found = apply(c -> smallest(c[1], c[2], c[3], " + (tuned ? 1 : 0) + "), cases);",
            "foreach(found, f, print(f));");
    SideBySide.requireSame("polynomials", answers, pari.lines());
    return pari.cpu();
  }

  private static boolean isTrinomial(String polynomial) {
    return polynomial.split("\\+", -1).length == 3;
  }

  private static List<Case> sample(int size) {
    List<Pair> pairs =
        Selection.STANDARD.pairs().filter(pair -> pair.field().r() == 1 && pair.q() > 2).toList();
    OrderFactorizer factorizer = new OrderFactorizer(FactorTable.shipped(), Duration.ofHours(1));
    return new Random(1)
        .ints(size, 0, pairs.size())
        .mapToObj(pairs::get)
        .map(pair -> new Case(pair, factorizer.factor(pair.field(), pair.n())))
        .toList();
  }
}
