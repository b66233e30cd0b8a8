package planbook.daemon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.daemon.Await;
import planbook.daemon.addin.Installer;
import planbook.daemon.addin.Machine;
import planbook.daemon.doctor.Doctor;
import planbook.daemon.home.Home;
import planbook.io.testing.Processes;

class ServeCommandTest {
  @TempDir Path folder;

  private ProcessBuilder planbook(Object... arguments) {
    ProcessBuilder command = Cli.process(List.of("-Duser.home=" + folder), arguments);
    command.environment().put("PLANBOOK_HOME", folder.resolve("home").toString());
    return command;
  }

  @Test
  void installServeAndDoctorAgreeAndNoWorkerOutlivesAKilledDaemon() throws Exception {
    Assumptions.assumeTrue(
        Machine.current(Main.class, new Home(folder)).kind() == Machine.Kind.OTHER,
        "it would really install the add-in");
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Processes.output(planbook("addin", "install", "--port", port));
    Path log = folder.resolve("log");
    Process daemon = planbook("serve").redirectOutput(log.toFile()).start();
    try {
      Await.until("the daemon is up", () -> Files.readString(log).contains("Ctrl-C"));
      ProcessHandle worker = daemon.children().findFirst().orElseThrow();

      assertThat(Processes.output(planbook("doctor")))
          .contains(
              "loads and solves",
              "Port " + port + ": Planbook is running",
              "valid until",
              "paired with this daemon")
          .doesNotContain("MEND");
      assertThat(Files.readString(log))
          .contains(":" + port, "HTTPS")
          .doesNotContain(new Home(folder.resolve("home")).token());

      daemon.destroyForcibly().waitFor();
      // An orphan that has ended stays listed until it is reaped, but without a command.
      Await.until(
          "the worker has ended", () -> !worker.isAlive() || worker.info().command().isEmpty());
    } finally {
      daemon.destroyForcibly();
    }
  }

  @Test
  void theDoctorSaysHowToMendATakenPortAndAnExpiringCertificate() throws Exception {
    Home home = new Home(folder);
    try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      new Installer(new Machine(Machine.Kind.OTHER, folder, List.of(), command -> {}), home)
          .install(1, Optional.empty(), false, line -> {});

      assertThat(
              new Doctor(home, other.getLocalPort(), Instant.now().plus(Duration.ofDays(800)))
                  .examine())
          .filteredOn(finding -> !finding.subject().equals("Java") && !finding.remedy().isEmpty())
          .extracting(Doctor.Finding::subject)
          .containsExactly("Port " + other.getLocalPort(), "Certificate", "Add-in");
    }
  }
}
