package io.holdfast.web;

import io.holdfast.web.errors.ProblemValve;
import io.holdfast.web.transport.Connection;
import io.holdfast.web.transport.ProbingProtocol;
import org.apache.catalina.Context;
import org.apache.catalina.Valve;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** What Tomcat needs beyond Spring Boot's settings. */
@Component
final class TomcatSetup implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
  @Override
  public void customize(TomcatServletWebServerFactory factory) {
    factory.setProtocol(ProbingProtocol.class.getName());
    factory.addContextValves(new Connection.Valve());
    factory.addContextCustomizers(TomcatSetup::reportErrorsAsProblems);
    // A client that asks first is then refused before it sends a body that has no room.
    factory.addConnectorCustomizers(
        connector -> connector.setProperty("continueResponseTiming", "onRead"));
  }

  private static void reportErrorsAsProblems(Context context) {
    var host = (StandardHost) context.getParent();
    for (Valve valve : host.getPipeline().getValves()) {
      if (valve instanceof ErrorReportValve) {
        host.getPipeline().removeValve(valve);
      }
    }
    host.getPipeline().addValve(new ProblemValve());
    host.setErrorReportValveClass(ProblemValve.class.getName());
  }
}
