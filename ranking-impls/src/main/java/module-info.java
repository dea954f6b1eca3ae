import org.fuzzyplex.ranking.RankingProvider;
import org.jspecify.annotations.NullMarked;

/** The built-in rankings. Nothing is exported: they are chosen by id, like any plugin. */
@NullMarked
module org.fuzzyplex.ranking.builtin {
  requires org.fuzzyplex.ranking;

  provides RankingProvider with
      org.fuzzyplex.ranking.builtin.Average,
      org.fuzzyplex.ranking.builtin.Centroid,
      org.fuzzyplex.ranking.builtin.CentroidOfCentroids,
      org.fuzzyplex.ranking.builtin.Chen,
      org.fuzzyplex.ranking.builtin.Cheng,
      org.fuzzyplex.ranking.builtin.ChuTsao,
      org.fuzzyplex.ranking.builtin.Cog,
      org.fuzzyplex.ranking.builtin.ComponentMean,
      org.fuzzyplex.ranking.builtin.Cut,
      org.fuzzyplex.ranking.builtin.DuboisPrade,
      org.fuzzyplex.ranking.builtin.Formula,
      org.fuzzyplex.ranking.builtin.GradedMean,
      org.fuzzyplex.ranking.builtin.Linear,
      org.fuzzyplex.ranking.builtin.LiouWang,
      org.fuzzyplex.ranking.builtin.Magnitude,
      org.fuzzyplex.ranking.builtin.SignDistance,
      org.fuzzyplex.ranking.builtin.Thorani,
      org.fuzzyplex.ranking.builtin.ThoraniSigned,
      org.fuzzyplex.ranking.builtin.Yager,
      org.fuzzyplex.ranking.builtin.Yuan;
}
