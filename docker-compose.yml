services:
  eventstore:
    image: eventstore/eventstore:24.10.0-bookworm-slim
    restart: unless-stopped
    environment:
      EVENTSTORE_CLUSTER_SIZE: '1'
      # No TLS and no sign-in: whoever reaches the port can write to the log.
      EVENTSTORE_INSECURE: 'true'
      EVENTSTORE_NODE_PORT: '2113'
      EVENTSTORE_RUN_PROJECTIONS: None
      # For the stream browser.
      EVENTSTORE_ENABLE_ATOM_PUB_OVER_HTTP: 'true'
      EVENTSTORE_TELEMETRY_OPTOUT: 'true'
    ports:
      - '127.0.0.1:2113:2113'
    volumes:
      - eventstore:/var/lib/eventstore
    healthcheck:
      test: [CMD, curl, --fail, --silent, 'http://127.0.0.1:2113/health/live']
      interval: 5s
      timeout: 5s
      retries: 24

  postgres:
    image: postgres:18-bookworm
    restart: unless-stopped
    command: [postgres, -c, shared_buffers=512MB]
    shm_size: 256mb
    environment:
      POSTGRES_USER: lexledger
      POSTGRES_DB: lexledger
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose a password for PostgreSQL and put it in .env}
    ports:
      - '127.0.0.1:${POSTGRES_PORT:-5432}:5432'
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that the image runs while it sets up listens only on a socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, lexledger]
      interval: 5s
      timeout: 5s
      retries: 24

  # Its command and health check are in the Dockerfile.
  server:
    build: .
    restart: unless-stopped
    init: true
    depends_on:
      eventstore:
        condition: service_healthy
      postgres:
        condition: service_healthy
    environment:
      DATABASE_URL: postgres://lexledger@postgres:5432/lexledger
      # Outside the URL, so that it may hold any character.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Choose a password for PostgreSQL and put it in .env}
      EVENTSTORE_URL: esdb://eventstore:2113?tls=false
      LEXLEDGER_DATA: /data
    ports:
      - '127.0.0.1:4639:4639'
    volumes:
      - server:/data

volumes:
  eventstore:
  postgres:
  server:
