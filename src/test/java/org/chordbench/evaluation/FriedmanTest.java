package org.chordbench.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Expected values are from SciPy's friedmanchisquare, studentized_range and chi2. */
class FriedmanTest {
  @Test
  void threeSystemsWithTiesAgreeWithSciPy() {
    Friedman test =
        Friedman.test(
            new double[][] {
              {.8, .7, .9, .6, .75, .8, .5, .9},
              {.7, .7, .85, .65, .7, .6, .4, .8},
              {.6, .5, .85, .5, .7, .7, .3, .7}
            });

    assertThat(test.chiSquared()).isCloseTo(10.827586206896552, within(1e-9));
    assertThat(test.pValue()).isCloseTo(0.004454710944970226, within(1e-9));
    assertThat(test.meanRanks()).containsExactly(1.1875, 2.0625, 2.75);
    assertThat(test.pairs().stream().mapToDouble(Friedman.Pair::pValue).toArray())
        .containsExactly(
            new double[] {0.15717799314904524, 0.002954085248544125, 0.3181449246509719},
            within(1e-8));
    assertThat(test.pairs().get(0)).extracting("wins", "losses").containsExactly(6, 1);
  }

  @Test
  void twoSystemsGiveOneSmallProbabilityInBothTests() {
    double[] better = new double[30];
    Arrays.fill(better, 1);
    Friedman test = Friedman.test(new double[][] {better, new double[30]});

    assertThat(test.pValue()).isCloseTo(4.3204630578274955e-08, withinPercentage(1e-4));
    assertThat(test.pairs().get(0).pValue()).isCloseTo(test.pValue(), withinPercentage(1e-4));
  }

  @Test
  void equalSystemsDoNotDiffer() {
    Friedman test = Friedman.test(new double[][] {{.5, .6}, {.5, .6}});

    assertThat(test.pValue()).isEqualTo(1);
    assertThat(test.pairs().get(0).pValue()).isEqualTo(1);
  }
}
