"""Where could a station go?"""
