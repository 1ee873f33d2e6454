# Copy .env.example to .env and fill it in, then: docker compose up --build --detach
# See docs/operations.md.
name: mdexam

x-service: &service
  restart: unless-stopped
  logging:
    driver: json-file
    options: {max-size: 20m, max-file: "5"}

x-mdexam: &mdexam
  <<: *service
  build: .
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 30s # longer than a script may take to mark
  environment:
    MDEXAM_URL: ${MDEXAM_URL:?set it in .env}
    MDEXAM_SECRET_KEY: ${MDEXAM_SECRET_KEY:?set it in .env}
    DATABASE_URL: postgresql://mdexam:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/mdexam
    REDIS_URL: redis://redis:6379/0
    MDEXAM_MAIL_URL: ${MDEXAM_MAIL_URL:-}
    MDEXAM_MAIL_FROM: ${MDEXAM_MAIL_FROM:-}

x-worker: &worker
  <<: *mdexam
  cpu_shares: 170 # against the others' 1024: answers are saved first and marked after
  depends_on:
    web: {condition: service_healthy} # by then it has migrated the database
    redis: {condition: service_healthy}
  healthcheck:
    test: [CMD-SHELL, "find heartbeat -mmin -1 | grep -q ."]
    interval: 15s
    timeout: 5s
    start_period: 2m

services:
  web:
    <<: *mdexam
    command: mdexam serve --host 0.0.0.0 --port 8000 --processes ${WEB_PROCESSES:-2}
    ports: ["127.0.0.1:${MDEXAM_PORT:-8000}:8000"]
    volumes: ["backups:/backups"]
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_started}
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - |
          from http.client import HTTPConnection
          site = HTTPConnection("127.0.0.1:8000")
          site.request("GET", "/readyz")
          raise SystemExit(site.getresponse().status != 200)
      interval: 10s
      timeout: 15s
      start_period: 5m

  # Each queue has its own workers, so a slow LMS or a long regrade holds up no marks.
  marking-worker:
    <<: *worker
    command: mdexam worker --queues marking --processes 1 --no-schedule --heartbeat heartbeat
    deploy:
      replicas: ${MARKING_WORKERS:-2}

  lms-worker:
    <<: *worker
    command: mdexam worker --queues lms --processes 1 --no-schedule --heartbeat heartbeat
    deploy:
      replicas: ${LMS_WORKERS:-1}

  jobs-worker:
    <<: *worker
    command: mdexam worker --queues jobs --processes 1 --no-schedule --heartbeat heartbeat
    deploy:
      replicas: ${JOBS_WORKERS:-1}

  # Keeps the clock and runs its sweeps, one of which closes exams at their deadlines.
  scheduler:
    <<: *worker
    command: mdexam worker --queues housekeeping --processes 1 --heartbeat heartbeat

  postgres:
    <<: *service
    image: postgres:17
    user: postgres
    shm_size: 256mb
    environment:
      POSTGRES_USER: mdexam
      POSTGRES_DB: mdexam
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP: while it first sets itself up, it answers on its socket alone.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, mdexam]
      interval: 5s
      timeout: 5s
      start_period: 1m

  # It holds nothing that the database lacks, so it keeps nothing on disk.
  redis:
    <<: *service
    image: redis:7
    user: redis
    command: [redis-server, --save, ""]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      timeout: 5s

volumes:
  database:
  backups:
