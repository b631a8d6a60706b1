# A real installation, to stand behind the agency's own HTTPS proxy. Settings come from .env:
# see docs/operating.md.
name: clearband

x-clearband: &clearband
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 1m
  env_file: .env
  environment:
    CLEARBAND_URL: ${CLEARBAND_URL:?Set it to the public https address}
    EMAIL_URL: ${EMAIL_URL:?Set it to the mail server}
    DATABASE_URL: postgres://clearband:${POSTGRES_PASSWORD:?Set it to random letters and digits}@database/clearband
    REDIS_URL: redis://redis/0
  volumes:
    - home:/var/lib/clearband
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_started

services:
  migrate:
    <<: *clearband
    command: migrate
    restart: "no"
    depends_on:
      database:
        condition: service_healthy

  web:
    <<: *clearband
    command: web --host 0.0.0.0 --workers 4
    ports:
      - 127.0.0.1:8000:8000
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as web; web.urlopen('http://127.0.0.1:8000/ready/')"]
      interval: 30s

  worker:
    <<: *clearband
    command: worker --concurrency 2

  imports:
    <<: *clearband
    command: worker --queue imports

  beat:
    <<: *clearband
    command: beat

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: clearband
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, clearband]
      interval: 5s
      retries: 20

  # It needs no volume: every job is a row in the database.
  redis:
    image: redis:7.0
    restart: unless-stopped

volumes:
  home:
  database:
