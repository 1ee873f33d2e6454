FROM python:3.11-slim-bookworm AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/mdexam && /opt/mdexam/bin/pip install --no-cache-dir -c constraints.txt .

FROM python:3.11-slim-bookworm
RUN useradd --uid 10001 --create-home mdexam && install -d -o mdexam -g mdexam -m 700 /backups
COPY --from=build /opt/mdexam /opt/mdexam
ENV PATH=/opt/mdexam/bin:$PATH PYTHONUNBUFFERED=1
USER mdexam
WORKDIR /home/mdexam
EXPOSE 8000
CMD ["mdexam", "serve", "--host", "0.0.0.0"]
