FROM maven:3.9-eclipse-temurin-17 AS build
RUN apt-get update && apt-get install -y --no-install-recommends zip
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml .
COPY api api
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -Dmaven.test.skip=true -Dmaven.javadoc.skip=true package
COPY src/docker src/docker
RUN java -Djarmode=tools -jar target/holdfast.jar extract --destination app \
    && sh src/docker/keep-platform.sh app/lib "$(uname -m)"

# Not Alpine: the native library of OR-Tools needs glibc.
FROM eclipse-temurin:17-jre
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --no-create-home holdfast \
    && install -d -o holdfast /data
COPY --from=build /build/app /app
USER 10001
# The limits follow from the heap. The rest of the memory is for threads and the native solver.
ENV HOLDFAST_DATADIR=/data JDK_JAVA_OPTIONS="-XX:MaxRAMPercentage=65"
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
    CMD curl -fsS "http://localhost:${SERVER_PORT:-8080}/actuator/health/readiness" || exit 1
ENTRYPOINT ["java", "--enable-native-access=ALL-UNNAMED", "-jar", "/app/holdfast.jar"]
