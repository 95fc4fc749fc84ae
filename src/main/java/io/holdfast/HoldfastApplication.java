package io.holdfast;

import java.util.Arrays;
import java.util.Set;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class HoldfastApplication {
  private static final String USAGE =
      """
      Usage: java [-Xmx4g] -jar holdfast.jar [--setting=value ...]

      Starts Holdfast, which places facilities so that service holds when some fail.
      Its map is then at http://localhost:8080/, and its API at /swagger-ui.html.

        --server.port=8080                  the port
        --holdfast.data-dir=data            where jobs are kept, in SQLite
        --spring.datasource.url=URL         PostgreSQL instead: jdbc:postgresql://host/database
        --holdfast.workers=N                runs at once; by default one for each processor
        --holdfast.api-keys.CALLER=KEY      lets a caller in; without keys, only this machine is served
        --holdfast.maps.NAME=FILE           an OpenStreetMap extract that requests may name
        --holdfast.callbacks.allowed=URL    under which addresses jobs may be sent when they end
        --help, -h                          shows this, and starts nothing

      A setting may also be an environment variable, such as HOLDFAST_WORKERS.
      docs/operation.md lists them all.
      """;

  public static void main(String[] args) {
    if (Arrays.stream(args).anyMatch(Set.of("--help", "-h")::contains)) {
      System.out.print(USAGE);
      return;
    }
    SpringApplication.run(HoldfastApplication.class, args);
  }
}
