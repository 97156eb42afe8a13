CREATE INDEX tracksByArtist ON tracks (artistId);
CREATE INDEX playsByListener ON plays (listenerId);
CREATE INDEX playsByTrack ON plays (trackCode);
CREATE INDEX paymentsByListener ON payments (listenerId);
