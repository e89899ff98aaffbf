# Untested: this file has never been run by a Docker engine.
# Put POSTGRES_PASSWORD and BALLAST_SECRET in .env, each from `openssl rand -hex 32`.
x-ballast: &ballast
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  depends_on:
    database:
      condition: service_healthy
  environment:
    DATABASE_URL: postgres://ballast:${POSTGRES_PASSWORD:?}@database/ballast
    BALLAST_SECRET: ${BALLAST_SECRET:?}
    BALLAST_URL: ${BALLAST_URL:-http://localhost:3000}
    BALLAST_TRUST_PROXY: ${BALLAST_TRUST_PROXY:-}
    SMTP_URL: ${SMTP_URL:-}
    MAIL_FROM: ${MAIL_FROM:-}

services:
  web:
    <<: *ballast
    command: [start, --web-only]
    ports: ["127.0.0.1:3000:3000"]

  worker:
    <<: *ballast
    command: [worker]

  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: ballast
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ["database:/var/lib/postgresql"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=ballast]
      interval: 2s
      retries: 30

volumes:
  database:
