package planbook.daemon.addin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.net.ssl.SSLException;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import planbook.daemon.home.Home;
import planbook.daemon.http.Daemon;
import planbook.daemon.jobs.JobLimits;
import planbook.io.testing.Prerequisites;
import planbook.io.testing.Processes;

class InstallerTest {
  @TempDir Path user;
  private Home home;
  private final List<String> commands = new ArrayList<>();
  private final List<String> printed = new ArrayList<>();
  private String failing = "nothing";

  @BeforeEach
  void home() {
    home = new Home(user.resolve(".planbook"));
  }

  private Installer on(Machine.Kind kind) {
    Machine.Shell shell =
        command -> {
          boolean imports = command.get(1).equals("import");
          commands.add(
              imports
                  ? Files.readString(Path.of(command.get(2)), StandardCharsets.UTF_16)
                  : String.join(" ", command).replace(user.toString(), "~"));
          if (command.contains(failing)) {
            throw new IOException("declined");
          }
        };
    return new Installer(
        new Machine(kind, user, List.of("C:\\Program Files\\javaw", "Main"), shell), home);
  }

  private String thumbprint() {
    return Certificates.thumbprint(Certificates.authority(home).orElseThrow());
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(user)) {
      return all.filter(Files::isRegularFile)
          .map(file -> user.relativize(file).toString())
          .toList();
    }
  }

  @Test
  void windows() throws IOException {
    on(Machine.Kind.WINDOWS)
        .install(4711, Optional.of(Path.of("D:\\My plans")), false, printed::add);
    assertThat(Files.readAllLines(home.folder().resolve("daemon.args")))
        .containsExactly(
            "\"Main\"", "\"serve\"", "\"--port\"", "\"4711\"", "\"--watch\"", "\"D:\\\\My plans\"");
    String thumbprint = thumbprint();
    on(Machine.Kind.WINDOWS).uninstall(false, printed::add);

    String addins = "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer /v " + Manifest.ID;
    assertThat(commands.remove(2))
        .contains(
            "[HKEY_CURRENT_USER\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\Run]",
            "\"Planbook\"=\"\\\"C:\\\\Program Files\\\\javaw\\\" \\\"@"
                + home.folder().resolve("daemon.args")
                + "\\\"\"");
    assertThat(commands)
        .containsExactly(
            "certutil -user -addstore Root ~/.planbook/authority.crt",
            "reg add " + addins + " /t REG_SZ /d ~/.planbook/manifest.xml /f",
            "reg delete HKCU\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\Run /v Planbook /f",
            "reg delete " + addins + " /f",
            "certutil -user -delstore Root " + thumbprint);
    assertThat(files()).containsExactly(".planbook/token");
  }

  @Test
  void macOs() throws IOException {
    on(Machine.Kind.MAC).install(4711, Optional.empty(), false, printed::add);
    String thumbprint = thumbprint();

    assertThat(
            user.resolve("Library/Containers/com.microsoft.Excel/Data/Documents/wef/planbook.xml"))
        .hasSameBinaryContentAs(home.manifest());
    assertThat(user.resolve("Library/LaunchAgents/planbook.daemon.plist"))
        .content()
        .contains("<string>serve</string><string>--port</string><string>4711</string>");

    on(Machine.Kind.MAC).uninstall(false, printed::add);

    assertThat(commands)
        .containsExactly(
            "security add-trusted-cert -r trustRoot -p ssl -k ~/Library/Keychains/login.keychain-db"
                + " ~/.planbook/authority.crt",
            "security delete-certificate -t -Z "
                + thumbprint
                + " ~/Library/Keychains/login.keychain-db");
    assertThat(files()).containsExactly(".planbook/token");
  }

  @Test
  void aDryRunPrintsTheStepsAndChangesNothing() throws IOException {
    on(Machine.Kind.WINDOWS).install(4711, Optional.empty(), true, printed::add);

    assertThat(printed).hasSize(6).anyMatch(line -> line.contains("certutil -user -addstore Root"));
    assertThat(commands).isEmpty();
    assertThat(files()).isEmpty();
  }

  @Test
  void installingAgainWithdrawsTheOldAuthority() throws IOException {
    on(Machine.Kind.WINDOWS).install(4711, Optional.empty(), false, printed::add);
    String old = thumbprint();
    on(Machine.Kind.WINDOWS).install(4711, Optional.empty(), false, printed::add);

    assertThat(commands).contains("certutil -user -delstore Root " + old);
    assertThat(thumbprint()).isNotEqualTo(old);
    assertThat(printed)
        .noneMatch(line -> line.contains(Manifest.installed(home).orElseThrow().token()));
  }

  @Test
  void anUninstallThatIsDeclinedCanBeRepeated() throws IOException {
    on(Machine.Kind.WINDOWS).install(4711, Optional.empty(), false, printed::add);
    failing = "-delstore";

    assertThatThrownBy(() -> on(Machine.Kind.WINDOWS).uninstall(false, printed::add))
        .hasMessageContaining("Not every step");

    assertThat(files()).containsExactlyInAnyOrder(".planbook/token", ".planbook/authority.crt");
    failing = "delete";
    on(Machine.Kind.WINDOWS).uninstall(false, printed::add);
    assertThat(files()).containsExactly(".planbook/token");
  }

  @Test
  void realTlsClientsAcceptTheCertificateAndFetchEveryUrlOfTheManifest() throws Exception {
    on(Machine.Kind.OTHER).install(4711, Optional.empty(), false, printed::add);
    KeyStore keys = Certificates.load(home).orElseThrow();
    X509Certificate server = (X509Certificate) keys.getCertificate("localhost");
    assertThat(Collections.list(keys.aliases()))
        .as("no key of the authority")
        .containsExactly("localhost");
    assertThat(server.getExtendedKeyUsage()).containsExactly("1.3.6.1.5.5.7.3.1");
    assertThat(
            Duration.between(server.getNotBefore().toInstant(), server.getNotAfter().toInstant()))
        .isLessThanOrEqualTo(Duration.ofDays(825));

    try (Daemon daemon = new Daemon(home, 0, JobLimits.usual())) {
      HttpClient client =
          HttpClient.newBuilder()
              .proxy(HttpClient.Builder.NO_PROXY)
              .sslContext(Certificates.trusting(Certificates.authority(home).orElseThrow()))
              .build();
      List<String> urls =
          Pattern.compile("\"(https://localhost[^\"]*)\"")
              .matcher(Manifest.text(daemon.port(), "t"))
              .results()
              .map(url -> url.group(1))
              .toList();
      assertThat(urls).hasSize(8);
      for (String url : urls) {
        HttpResponse<byte[]> response =
            client.send(
                HttpRequest.newBuilder(URI.create(url)).build(),
                HttpResponse.BodyHandlers.ofByteArray());
        assertThat(response.statusCode()).as(url).isEqualTo(200);
        if (url.endsWith(".png")) {
          assertThat(url)
              .endsWith(
                  "-"
                      + ImageIO.read(new ByteArrayInputStream(response.body())).getWidth()
                      + ".png");
          assertThat(response.headers().firstValue("Cache-Control").orElseThrow())
              .startsWith("max-age");
        }
      }
      String byAddress = "https://127.0.0.1:" + daemon.port() + "/openapi.json";
      assertThatThrownBy(
              () ->
                  HttpClient.newBuilder()
                      .proxy(HttpClient.Builder.NO_PROXY)
                      .build()
                      .send(
                          HttpRequest.newBuilder(URI.create(byAddress)).build(),
                          HttpResponse.BodyHandlers.discarding()))
          .isInstanceOf(SSLException.class);
      assertThat(
              Processes.output(
                  new ProcessBuilder(
                      Prerequisites.program("curl"),
                      "-sSf",
                      "--noproxy",
                      "*",
                      "--cacert",
                      home.authority().toString(),
                      byAddress)))
          .contains("Planbook");
    }
  }

  @Test
  void theManifestHasWhatOfficeInsistsOn() throws Exception {
    String text = Manifest.text(4711, "secret");
    Element root =
        DocumentHelper.readDocument(new ByteArrayInputStream(text.getBytes(UTF_8)))
            .getDocumentElement();
    Function<String, List<String>> all =
        pattern ->
            Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();

    assertThat(
            IntStream.range(0, root.getChildNodes().getLength())
                .mapToObj(root.getChildNodes()::item)
                .map(Node::getLocalName)
                .filter(Objects::nonNull))
        .containsExactly(
            "Id",
            "Version",
            "ProviderName",
            "DefaultLocale",
            "DisplayName",
            "Description",
            "IconUrl",
            "HighResolutionIconUrl",
            "SupportUrl",
            "AppDomains",
            "Hosts",
            "Requirements",
            "DefaultSettings",
            "Permissions",
            "VersionOverrides");
    assertThat(all.apply("<bt:\\w+ id=\"(.*?)\""))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.length() <= 32)
        .hasSameElementsAs(all.apply("resid=\"(.*?)\""));
    assertThat(all.apply("size=\"(\\d+)\"")).containsExactly("16", "32", "80", "16", "32", "80");
    assertThat(UUID.fromString(all.apply("<Id>(.*)</Id>").get(0))).hasToString(Manifest.ID);
    assertThat(text)
        .contains(
            "<Permissions>ReadWriteDocument<",
            "<Supertip>",
            "\"ExcelApi\" MinVersion=\"1.9\"",
            "/pane#token=secret")
        .doesNotContain("{");
  }
}
