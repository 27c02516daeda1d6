# From the root of the checkout:  docker build -f docker/Dockerfile -t kindred .

FROM node:22-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
COPY --from=node /usr/local /opt/node
ENV PATH=/opt/node/bin:$PATH
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 --mount=type=cache,target=/root/.npm docker/stage /opt/kindred

FROM debian:12-slim
RUN groupadd --gid 10001 kindred \
 && useradd --uid 10001 --gid 10001 --home-dir /var/lib/kindred --create-home --no-log-init kindred
COPY --from=build /opt/kindred /opt/kindred
ENV JAVA_HOME=/opt/kindred/jre PATH=/opt/kindred:$PATH LANG=C.UTF-8 KINDRED_JAVA_OPTS=-XX:MaxRAMPercentage=70
USER 10001:10001
WORKDIR /var/lib/kindred
EXPOSE 8080
ENTRYPOINT ["/opt/kindred/kindred"]
CMD ["serve", "--host", "0.0.0.0"]
