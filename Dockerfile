FROM python:3.11-slim AS build
RUN python -m venv /opt/clearband
ENV PATH=/opt/clearband/bin:$PATH
WORKDIR /source
COPY requirements.txt .
RUN pip install --no-cache-dir --requirement requirements.txt
COPY . .
RUN pip install --no-cache-dir --no-deps .

FROM python:3.11-slim
# Pango and a font for the PDFs, and Expat for rasterio.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends \
        libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core libexpat1 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --create-home --home-dir /var/lib/clearband clearband \
    && chmod 700 /var/lib/clearband
COPY --from=build /opt/clearband /opt/clearband
ENV PATH=/opt/clearband/bin:$PATH CLEARBAND_HOME=/var/lib/clearband PYTHONUNBUFFERED=1
USER clearband
WORKDIR /var/lib/clearband
VOLUME /var/lib/clearband
EXPOSE 8000
ENTRYPOINT ["clearband"]
CMD ["web", "--host", "0.0.0.0"]
