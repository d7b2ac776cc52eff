package org.osnova.model.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** Builds the tree from Jackson's tokens; its data binding would double the time that a command takes to start. */
final class JsonReader {

    private static final int DEEPEST = 32;
    private static final int LONGEST_LIST = 200_000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(100)
                    .maxStringLength(100_000)
                    .build())
            .build();

    private JsonReader() {}

    static Json read(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                if (parser.nextToken() == null) {
                    throw new Refusal(Names.WORDS.text("emptyFile"));
                }
                Json value = value(parser, 0);
                if (parser.nextToken() != null) {
                    throw at(parser.currentTokenLocation(), Names.WORDS.text("afterEnd"));
                }
                return value;
            } catch (StreamConstraintsException e) {
                throw at(parser.currentLocation(), Names.WORDS.text("tooLong"));
            } catch (JsonProcessingException e) {
                JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                int offset = (int) Math.min(Math.max(place.getCharOffset(), 0), text.length());
                String near = text.substring(Math.max(0, offset - 24), Math.min(text.length(), offset + 8))
                        .replaceAll("[\\s\\p{Cntrl}]+", " ");
                throw at(place, Names.WORDS.text(e instanceof JsonEOFException ? "cutShort" : "brokenJson", near));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Json value(JsonParser parser, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw at(parser.currentTokenLocation(), Names.WORDS.text("tooDeep", DEEPEST));
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> members(parser, depth);
            case START_ARRAY -> items(parser, depth);
            case VALUE_STRING -> new Json.Word(parser.getText());
            case VALUE_TRUE -> Json.Constant.TRUE;
            case VALUE_FALSE -> Json.Constant.FALSE;
            case VALUE_NULL -> Json.Constant.NULL;
            default -> new Json.Numeral(parser.getText());
        };
    }

    private static Json members(JsonParser parser, int depth) throws IOException {
        Json.Members members = new Json.Members();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (members.map().containsKey(key)) {
                throw at(parser.currentTokenLocation(), Names.WORDS.text("repeatedKey", key));
            }
            if (members.map().size() == 1000) {
                throw at(parser.currentTokenLocation(), Names.WORDS.text("tooMany", 1000));
            }
            parser.nextToken();
            members.map().put(key, value(parser, depth + 1));
        }
        return members;
    }

    private static Json items(JsonParser parser, int depth) throws IOException {
        List<Json> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (items.size() == LONGEST_LIST) {
                throw at(parser.currentTokenLocation(), Names.WORDS.text("tooMany", LONGEST_LIST));
            }
            items.add(value(parser, depth + 1));
        }
        return new Json.Items(items);
    }

    private static Refusal at(JsonLocation place, Text cause) {
        return new Refusal(Names.WORDS.text("atLine", place.getLineNr(), place.getColumnNr(), cause));
    }
}
