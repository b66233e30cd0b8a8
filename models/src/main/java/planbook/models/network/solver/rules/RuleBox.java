package planbook.models.network.solver.rules;

import java.util.List;

/**
 * A range of rules. A rule is a pair of counts: a product is lean if its volume is among that many
 * of the largest distinct volumes, and its CV among that many of the smallest distinct CVs.
 */
record RuleBox(int fewestVolumes, int mostVolumes, int fewestCvs, int mostCvs) {
  static RuleBox single(int volumes, int cvs) {
    return new RuleBox(volumes, volumes, cvs, cvs);
  }

  List<RuleBox> splitByVolume() {
    int middle = (fewestVolumes + mostVolumes) / 2;
    return List.of(
        new RuleBox(fewestVolumes, middle, fewestCvs, mostCvs),
        new RuleBox(middle + 1, mostVolumes, fewestCvs, mostCvs));
  }

  List<RuleBox> splitByCv() {
    int middle = (fewestCvs + mostCvs) / 2;
    return List.of(
        new RuleBox(fewestVolumes, mostVolumes, fewestCvs, middle),
        new RuleBox(fewestVolumes, mostVolumes, middle + 1, mostCvs));
  }
}
