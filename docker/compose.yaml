# Kindred with PostgreSQL and Kafka on one machine. It does not start until docker/.env has the two secrets.
name: kindred

services:
  kindred:
    image: kindred
    build:
      context: ..
      dockerfile: docker/Dockerfile
    environment:
      KINDRED_ADMIN_TOKEN: ${KINDRED_ADMIN_TOKEN:?set it to a long random secret}
      KINDRED_DATABASE_URL: postgresql://kindred:${POSTGRES_PASSWORD:?set it to random letters and digits}@postgres:5432/kindred
      KINDRED_DATABASE_WAIT: 1m
      KINDRED_KAFKA_BOOTSTRAP_SERVERS: kafka:9092
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      postgres:
        condition: service_healthy
      kafka:
        condition: service_started
    healthcheck:
      # The image has no curl.
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /q/health/ready HTTP/1.0\r\n\r\n' >&3 && head -n 1 <&3 | grep -q ' 200 '
      interval: 10s
      timeout: 5s
      start_period: 2m
    mem_limit: 2g
    read_only: true
    # Kafka's compression unpacks a native library here.
    tmpfs:
      - /tmp:exec,mode=1777
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 50s
    restart: unless-stopped

  postgres:
    image: postgres:17
    command: [postgres, -c, shared_buffers=512MB, -c, max_wal_size=4GB]
    environment:
      POSTGRES_USER: kindred
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it to random letters and digits}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which is closed while the database is first being made.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, kindred]
      interval: 5s
      start_period: 1m
    shm_size: 256m
    stop_grace_period: 1m
    restart: unless-stopped

  # Without authentication, so its port is open only to this project's containers.
  kafka:
    image: apache/kafka:4.1.2
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes:
      - kafka:/var/lib/kafka/data
    restart: unless-stopped

volumes:
  postgres:
  kafka:
