package planbook.templates.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static planbook.templates.testing.NetworkWorkbooks.FACTORIES;
import static planbook.templates.testing.NetworkWorkbooks.INBOUND;
import static planbook.templates.testing.NetworkWorkbooks.OUTBOUND;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.io.files.WorkbookFile;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.Template;
import planbook.templates.network.sample.SampleShape;
import planbook.templates.testing.NetworkWorkbooks;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;
import planbook.templates.testing.Templates;

/** The tasks of the network model, from workbook to workbook. */
class NetworkTasksTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void startFromTheWorkedExample() throws IOException {
    file = NetworkWorkbooks.example(folder.resolve("network.xlsx"));
  }

  private void replace(String sheet, String... rows) throws IOException {
    Workbooks.edit(file, book -> Workbooks.replace(book, sheet, rows));
  }

  private void replace(String sheet, String header, List<String> rows) throws IOException {
    replace(sheet, Stream.concat(Stream.of(header), rows.stream()).toArray(String[]::new));
  }

  private TaskResult solve() throws Exception {
    return TaskRunner.on(file).solve();
  }

  private String problems() throws IOException {
    return TaskRunner.on(file).expectBadInput();
  }

  private String notes() throws IOException {
    return String.join("\n", WorkbookContents.rows(file, "Notes", 3));
  }

  @Test
  void theWorkedExampleOfTheManual() throws Exception {
    assertThat(solve().kpi("Total cost")).isCloseTo(1568.65, within(1e-9));

    assertThat(WorkbookContents.rows(file, "Factory segments", 4))
        .startsWith("North|lean|2|1,100", "South|agile|2|110");
    assertThat(WorkbookContents.rows(file, "Assignments", 17))
        .startsWith(
            "Staple|lean|North|Hub|Home|3.00|3.50|0.00|0|0|600|1,113.20|agile|South|Hub|902.83|cheapest",
            "Steady|lean|North|Hub|Home|3.00|3.50|0.00|0|0|60|202.40|agile|South|Hub|8.23|cheapest",
            "Erratic|agile|South|Hub|Home|0.20|0.23|0.00|0|0|300|222.60|lean|North|Hub|25.40|cheapest",
            "Niche|agile|South|Hub|Home|0.20|0.23|0.00|0|0|8|30.45|lean|North|Hub|86.15|cheapest");
    assertThat(WorkbookContents.rows(file, "Strategies", 6))
        .startsWith(
            "Optimal|1,568.65|0.00%|0.00%||",
            "All lean|1,680.20|7.11%|0.00%||",
            "All agile|2,479.71|58.08%|0.00%||",
            "80-20 rule|1,576.88|0.52%|0.00%|1,000|",
            "Best rule|1,568.65|0.00%|0.00%|100|0.1",
            "Network first|1,594.05|1.62%|0.00%||");
    assertThat(WorkbookContents.rows(file, "Moves", 8))
        .startsWith(
            "Erratic|Home|100|segment and factory|lean|agile|North|South",
            "Niche|Home|10|segment and factory|lean|agile|North|South");
    assertThat(WorkbookContents.rows(file, "Safety stock", 6))
        .startsWith("Home|market|4|968|1,432.50|28.65");
    XlsxValidator.assertValid(file);
  }

  @Test
  void theSampleIsSolvedExactlyAndChartedOnALogarithmicAxis() throws Exception {
    Path sample = Templates.sample("network", folder.resolve("sample.xlsx"));

    TaskResult result = TaskRunner.on(sample).solve();

    assertThat(result.kpi("Gap")).isZero();
    assertThat(result.kpi("Products: lean") + result.kpi("Products: agile")).isEqualTo(6013);
    double parts =
        Stream.of("Production", "Lot", "Inbound", "Throughput", "Outbound", "Safety stock", "Fixed")
            .mapToDouble(part -> result.kpi(part + " cost"))
            .sum();
    assertThat(parts).isCloseTo(result.kpi("Total cost"), within(1e-3));
    assertThat(WorkbookContents.parts(sample).values())
        .anyMatch(part -> part.contains("scatterChart") && part.contains("logBase"));
  }

  @Test
  void aScenarioChangesOneSegmentsCosts() throws Exception {
    replace(
        "Scenarios",
        "Scenario|Sheet|Row|Column|Value|Factor",
        "Dear lots|Factories|agile|Lot cost||1.4");

    TaskRunner.on(file).task("compare").solve();

    assertThat(String.join("\n", WorkbookContents.rows(file, "Scenario results", 5)))
        .contains("1,568.65")
        .contains("1,576.95");
  }

  @Test
  void movesAreAgainstTodayWhereThatIsGiven() throws Exception {
    replace(
        "Products",
        "Product|Market|Mean|Std dev|Current factory|Current segment",
        "Staple|Home|1000|100|north|LEAN",
        "Steady|Home|100|10|Old mill|",
        "Niche|Home|10|5|South|lean");

    assertThat(solve().kpi("Products moved")).isEqualTo(2);
    assertThat(WorkbookContents.rows(file, "Moves", 4))
        .startsWith("Steady|Home|100|factory", "Niche|Home|10|segment");
    assertThat(notes()).contains("Current factory Old mill is not in Factories");
  }

  @Test
  void aProductWithoutARouteIsToldWhichLaneItLacks() throws Exception {
    replace(
        "Products",
        "Product|Market|Mean|Std dev|Segment|Factory",
        "A|Hoem|1|1",
        "B|Abroad|1|1",
        "C|Home|1|1|agile",
        "D|Home|1|1||South",
        "E|Home|-1|1");
    replace("Inbound", INBOUND, "North|Hub|lean|0|1", "North|Hub|agile|0|1");
    replace("Outbound", OUTBOUND, "Hub|Home|lean|0|1");

    assertThat(problems())
        .contains("Products!B2: A has no route: Outbound has no lane to Hoem; did you mean Home?")
        .contains(
            "Products!B3: B has no route: Outbound has no lane to Abroad; add the Outbound lane"
                + " from Hub to Abroad for lean")
        .contains("add the Outbound lane from Hub to Home for agile")
        .contains("Products!B5: D has no route", "add the Inbound lane from South to Hub for lean")
        .containsOnlyOnce("Products!C6");
  }

  @Test
  void allProblemsAreListedAtOnce() throws Exception {
    replace(
        "Products",
        "Product|Market|Mean|Std dev|Factory|Lot size",
        "A|Home||1",
        "B|Home|1|1|Nroth",
        "C|Home|1|1||0");
    replace("Outbound", OUTBOUND, "Hub|Home|lean|0|1", "Hub|Home|agil|0|1", "Hup|Home|agile|0|1");

    assertThat(problems())
        .contains(
            "Products!C2: Mean of A is blank, and Sales has no quantity for it",
            "Products!E3: Factory Nroth is not in Factories; did you mean North?",
            "Products!F4: Lot size 0",
            "Outbound!C3: Segment agil is not in Factories; did you mean agile?",
            "Outbound!A4: Centre Hup is not in Centres; did you mean Hub?");
  }

  @Test
  void anEmptyTemplateSaysWhatToFillIn() throws Exception {
    file = folder.resolve("empty.xlsx");
    Templates.empty("network", file);

    assertThat(problems())
        .contains("Products", "Factories", "Centres", "Inbound", "Outbound", "no rows");
  }

  @Test
  void tooLittleCapacitySaysHowMuchIsMissing() throws Exception {
    replace(
        "Factories",
        FACTORIES,
        "North|lean|100|1|3|1000",
        "North|agile|10|3|0.2|500",
        "South|agile|10|2|0.2|150");

    assertThat(TaskRunner.on(file).expectInfeasible())
        .contains(
            "Factories!F2: 4 products of 1,210 units a period",
            "at most 1,150; raise Capacity by at least 60");
  }

  @Test
  void aFullFactoryPushesAProductOutAndARuleThatOverfillsItHasNoCost() throws Exception {
    replace("Factories", FACTORIES, "North|lean|100|1|3|1050", "South|agile|10|2|0.2|");
    replace("Rules", "Rule|Min volume|Max CV", "Generous|50|");

    assertThat(solve().kpi("Total cost")).isCloseTo(1576.88, within(1e-9));
    assertThat(WorkbookContents.rows(file, "Assignments", 17).get(1))
        .startsWith("Steady|agile")
        .endsWith("-8.23|capacity");
    assertThat(WorkbookContents.rows(file, "Strategies", 7))
        .anyMatch(
            row -> row.startsWith("Generous||||50||Cannot be met: 3 products of 1,200 units"));
    assertThat(notes()).contains("Rule Generous has no cost");
    XlsxValidator.assertValid(file);
  }

  @Test
  void aRangeWithoutDemandAndASingleSegmentStillGiveEveryRow() throws Exception {
    replace("Products", "Product|Market|Mean|Std dev", "Delisted|Home|0|0");
    replace("Factories", FACTORIES, "North|lean|100|1|3", "South|lean|100|1|3");

    assertThat(solve().kpi("Total cost")).isZero();
    assertThat(WorkbookContents.rows(file, "Assignments", 17).get(0))
        .startsWith("Delisted|lean|North")
        .endsWith("no demand");
    assertThat(notes()).contains("Delisted has no demand", "No factory can run as agile");
    XlsxValidator.assertValid(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2,3,4,5",
        "2026-11,2026-12,2027-01,2027-02,2027-03",
        "202611,202612,202701,202702,202703",
        "Nov 2026,Dec 2026,Jan-27,February 2027,Mar 2027",
        "30/11/2026,31/12/2026,05/01/2027,28/02/2027,01/03/2027",
        "2026-W52,2026-W53,2027-W01,2027-W02,2027-W03",
        "2026-Q3,2026-Q4,2027-Q1,2027-Q2,Q3 2027"
      })
  void salesFillInWhatIsBlankAndFlagLaunchesAndRunOuts(String written) throws Exception {
    List<String> period = List.of(written.split(",", -1));
    replace(
        "Products", "Product|Market|Mean|Std dev", "New|Home||", "Old|Home|120|", "Patchy|Home||");
    replace(
        "Sales",
        "Product|Period|Quantity",
        Stream.of(
                "New|4|110",
                "New|2|90",
                "New|3|60",
                "New|3|40",
                "Old|0|105",
                "Old|1|100",
                "Old|2|95",
                "Patchy|0|25",
                "Patchy|4|25")
            .map(row -> row.split("\\|", -1))
            .map(cells -> cells[0] + "|" + period.get(Integer.parseInt(cells[1])) + "|" + cells[2])
            .toList());

    solve();

    assertThat(WorkbookContents.rows(file, "Demand", 7))
        .contains(
            "New|lean|100|10.00|0.10|3|launch",
            "Old|lean|120|5.00|0.04|3|run-out",
            "Patchy|agile|10|13.69|1.37|5|");
    assertThat(notes()).contains("New looks like a launch", "Old looks like a run-out");
    assertThat(notes()).doesNotContain("added up");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1|2|3|4|5",
        "Nov 2026|Dec 2026|Jan-27|February 2027|Mar 2027",
        "11.2019|12.2019|1.202|2.202|3.202",
        "46327|46357|46388|46419|46447",
        "2026-W52|2026-W53|2027-W01|2027-W02|2027-W03"
      })
  void salesMayHaveTheirPeriodsAcrossTheTop(String periods) throws Exception {
    replace("Products", "Product|Market", "New|Home", "Patchy|Home");
    replace(
        "Sales",
        "Sales by month",
        "SKU|Brand|" + periods + "|Total",
        "New|Acme|||90|100|110|300",
        "Patchy|Acme|25|0||-|25|50",
        "Total||25|0|90|100|135|350");

    solve();

    assertThat(WorkbookContents.rows(file, "Demand", 7))
        .contains("New|lean|100|10.00|0.10|3|launch", "Patchy|agile|10|13.69|1.37|5|");
  }

  @Test
  void problemsAcrossTheTopAreNamedOnceEach() throws Exception {
    replace(
        "Sales",
        "Product|Jan-26|Fbe-26|Mar-26|Mar-26|Apr-26",
        "Niche|1|2|3|4|-5",
        "Staple|1|2|3|4|5");

    assertThat(problems())
        .containsOnlyOnce("Sales!C1: Period Fbe-26 is not a period")
        .containsOnlyOnce("Sales!E1: Period Mar-26 is also in D1")
        .contains("Sales!F2: Quantity -5");
  }

  @Test
  void datesThatAreAddedUpToMonthsAreNoted() throws Exception {
    replace("Products", "Product|Market", "Weekly|Home");
    replace("Sales", "Product|2026-01-19|2026-01-26|2026-02-02", "Weekly|10|10|10");

    solve();

    assertThat(WorkbookContents.rows(file, "Demand", 4)).contains("Weekly|agile|15|7.07");
    assertThat(notes()).contains("The dates are added up to months, from 2026-01 to 2026-02");
  }

  @Test
  void aProductWithAMeanOfZeroNeedsNoStdDev() throws Exception {
    replace("Products", "Product|Market|Mean|Std dev", "Staple|Home|1000|100", "Gone|Home|0|");

    assertThat(solve().kpi("Total cost")).isCloseTo(1113.2, within(1e-9));
    assertThat(notes()).contains("Gone has no demand");
  }

  @Test
  void aCodeThatLostItsZerosMatchesAnotherSheetAndIsNamedOnItsOwn() throws Exception {
    replace("Factories", FACTORIES, "007|lean|100|1|3", "007|agile|10|2|0.2");
    replace("Inbound", INBOUND, "7|Hub|lean|0|0.5", "7|Hub|agile|0|0.03");
    assertThat(solve().kpi("Total cost")).isCloseTo(1680.2, within(1e-9));

    replace("Factories", FACTORIES, "007|lean|100|1|3", "7|agile|10|2|0.2");
    assertThat(problems()).contains("Factories!A3: Factory 7 is written 007 in another row");
  }

  @Test
  void rulesChooseBetweenTheSlowestAndTheQuickestOfThreeSegments() throws Exception {
    replace(
        "Factories",
        FACTORIES,
        "North|mixed|50|9|1",
        "North|bulk|100|1|3",
        "South|express|10|2|0.2");
    replace(
        "Inbound",
        INBOUND,
        "North|Hub|mixed|0|0",
        "North|Hub|bulk|0|0.5",
        "South|Hub|express|0|0.03");
    replace(
        "Outbound",
        OUTBOUND,
        "Hub|Home|mixed|0|0",
        "Hub|Home|bulk|0|0.5",
        "Hub|Home|express|0|0.02");

    solve();

    assertThat(WorkbookContents.rows(file, "Strategies", 2))
        .contains(
            "All bulk|1,680.20",
            "All express|2,479.71",
            "80-20 rule|1,576.88",
            "Best rule|1,568.65");
    assertThat(notes()).contains("steady products to bulk and all others to express");
  }

  @Test
  void anAbsurdSizeIsRefused() throws Exception {
    file = folder.resolve("absurd.xlsx");
    SampleShape shape = new SampleShape(20_001, 250, Double.POSITIVE_INFINITY, false, 1);
    WorkbookFile.create(file, Template.sample(new NetworkModel(shape)));

    assertThat(problems()).contains("come to 10,000,500, above the limit of 10,000,000");
  }

  @Test
  void periodsMustBeWrittenInOneWay() throws Exception {
    replace(
        "Sales",
        "Product|Period|Quantity",
        "Niche|2026-01|1",
        "Niche|2026-02|1",
        "Niche|7|1",
        "Niche|spring|1");

    assertThat(problems())
        .contains(
            "Sales!B4: Period 7 is not written like the others",
            "Sales!B5: Period spring is not a period");
  }
}
