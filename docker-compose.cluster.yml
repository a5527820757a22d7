# Three EventStoreDB nodes, PostgreSQL, a projector, and a server that leaves projecting to it.
name: lexledger-cluster

x-node: &node
  image: eventstore/eventstore:24.10.0-bookworm-slim
  restart: unless-stopped
  healthcheck:
    test: [CMD, curl, --fail, --silent, 'http://127.0.0.1:2113/health/live']
    interval: 5s
    timeout: 5s
    retries: 24

x-node-environment: &node-environment
  EVENTSTORE_CLUSTER_SIZE: '3'
  EVENTSTORE_DISCOVER_VIA_DNS: 'false'
  # No TLS and no sign-in: whoever reaches a port can write to the log.
  EVENTSTORE_INSECURE: 'true'
  EVENTSTORE_NODE_PORT: '2113'
  EVENTSTORE_RUN_PROJECTIONS: None
  EVENTSTORE_ENABLE_ATOM_PUB_OVER_HTTP: 'true'
  EVENTSTORE_TELEMETRY_OPTOUT: 'true'

x-lexledger: &lexledger
  build: .
  restart: unless-stopped
  init: true
  depends_on:
    eventstore1: { condition: service_healthy }
    eventstore2: { condition: service_healthy }
    eventstore3: { condition: service_healthy }
    postgres: { condition: service_healthy }

x-store: &store
  DATABASE_URL: postgres://lexledger@postgres:5432/lexledger
  PGPASSWORD: ${POSTGRES_PASSWORD:?Choose a password for PostgreSQL and put it in .env}
  EVENTSTORE_URL: esdb://eventstore1:2113,eventstore2:2113,eventstore3:2113?tls=false

services:
  eventstore1:
    <<: *node
    environment:
      <<: *node-environment
      EVENTSTORE_REPLICATION_IP: 172.30.240.11
      EVENTSTORE_GOSSIP_SEED: 172.30.240.12:2113,172.30.240.13:2113
      EVENTSTORE_NODE_HOST_ADVERTISE_AS: 172.30.240.11
      EVENTSTORE_ADVERTISE_HOST_TO_CLIENT_AS: eventstore1
    networks:
      default:
        ipv4_address: 172.30.240.11
    ports:
      - '127.0.0.1:2111:2113'
    volumes:
      - eventstore1:/var/lib/eventstore

  eventstore2:
    <<: *node
    environment:
      <<: *node-environment
      EVENTSTORE_REPLICATION_IP: 172.30.240.12
      EVENTSTORE_GOSSIP_SEED: 172.30.240.11:2113,172.30.240.13:2113
      EVENTSTORE_NODE_HOST_ADVERTISE_AS: 172.30.240.12
      EVENTSTORE_ADVERTISE_HOST_TO_CLIENT_AS: eventstore2
    networks:
      default:
        ipv4_address: 172.30.240.12
    ports:
      - '127.0.0.1:2112:2113'
    volumes:
      - eventstore2:/var/lib/eventstore

  eventstore3:
    <<: *node
    environment:
      <<: *node-environment
      EVENTSTORE_REPLICATION_IP: 172.30.240.13
      EVENTSTORE_GOSSIP_SEED: 172.30.240.11:2113,172.30.240.12:2113
      EVENTSTORE_NODE_HOST_ADVERTISE_AS: 172.30.240.13
      EVENTSTORE_ADVERTISE_HOST_TO_CLIENT_AS: eventstore3
    networks:
      default:
        ipv4_address: 172.30.240.13
    ports:
      - '127.0.0.1:2113:2113'
    volumes:
      - eventstore3:/var/lib/eventstore

  postgres:
    extends:
      file: docker-compose.yml
      service: postgres

  projector:
    <<: *lexledger
    # The port is the one that the image's health check asks.
    command: [node, dist/bin/lexledger.js, project, --port, '4639']
    environment: *store

  server:
    <<: *lexledger
    environment:
      <<: *store
      LEXLEDGER_DATA: /data
      LEXLEDGER_PROJECTING: 'false'
    ports:
      - '127.0.0.1:4639:4639'
    volumes:
      - server:/data

networks:
  default:
    ipam:
      config:
        # The nodes' fixed addresses lie outside the range from which the other services get theirs.
        - subnet: 172.30.240.0/24
          ip_range: 172.30.240.128/25

volumes:
  eventstore1:
  eventstore2:
  eventstore3:
  postgres:
  server:
