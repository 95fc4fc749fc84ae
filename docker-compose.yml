# Holdfast on PostgreSQL. Both secrets come from the environment or from a file named .env:
#
#   printf 'POSTGRES_PASSWORD=%s\nHOLDFAST_KEY=%s\n' $(openssl rand -hex 24) $(openssl rand -hex 24) > .env
#   docker compose up --build --detach --scale holdfast=2
#
# Each instance takes one port of the range; `docker compose ps` shows which.
services:
  postgres:
    image: postgres:17-alpine
    environment:
      POSTGRES_USER: holdfast
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=localhost", "--username=holdfast"]
      interval: 2s
      retries: 30
    restart: unless-stopped

  holdfast:
    build: .
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/holdfast
      SPRING_DATASOURCE_USERNAME: holdfast
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set a password for the database}
      HOLDFAST_APIKEYS_MAIN: ${HOLDFAST_KEY:?set an API key for the caller named main}
    ports:
      - "8080-8087:8080"
    mem_limit: ${HOLDFAST_MEMORY:-2g}
    depends_on:
      postgres:
        condition: service_healthy
    # Time to hand jobs back, and for open requests to end.
    stop_grace_period: 60s
    restart: unless-stopped

volumes:
  database:
